package org.furkit.engine.chip.vrc6;

import org.furkit.engine.bus.Bus;

/**
 * The VRC6's sound registers, at their addresses. The pulses have three each from 9000 and A000,
 * and the sawtooth from B000.
 *
 * <pre>
 * +0    cddd vvvv  a pulse: constant output, duty, volume
 *       --vv vvvv  the sawtooth: how steeply it rises, which is its volume
 * +1    period, low byte
 * +2    e--- pppp  enable, high bits of the period
 * 9003  ---- -ssh  speed-ups and halt, for all channels
 * </pre>
 */
record Registers(Bus bus) {
  static final int SAW = 2;
  static final int MAX_PULSE_VOLUME = 15;
  static final int MAX_SAW_VOLUME = 63;
  static final int MAX_PERIOD = 0xFFF;

  private static final int FIRST = 0x9000;
  private static final int PER_CHANNEL = 0x1000;
  private static final int PERIOD_LOW = 1;
  private static final int PERIOD_HIGH = 2;
  private static final int CONTROL = 0x9003;
  private static final int MAX_DUTY = 7;
  private static final int CONSTANT = 0x80;
  private static final int ENABLE = 0x80;

  /** The register with a channel's volume. */
  static int level(int channel) {
    return FIRST + channel * PER_CHANNEL;
  }

  void reset() {
    bus.write(CONTROL, 0);
    for (int channel = 0; channel <= SAW; channel++) {
      bus.write(level(channel), 0);
      disable(channel);
    }
  }

  void pulse(int channel, int duty, int volume) {
    bus.write(level(channel), (duty & MAX_DUTY) << 4 | (volume & MAX_PULSE_VOLUME));
  }

  /** Makes a pulse a DAC, which is silent until samples are fed to it. */
  void openDac(int channel) {
    bus.write(level(channel) + PERIOD_HIGH, ENABLE);
    bus.write(level(channel), CONSTANT);
  }

  void saw(int volume) {
    bus.write(level(SAW), volume);
  }

  /** Sets a channel's period and enables it. */
  void play(int channel, int period) {
    bus.writeLowFirst(level(channel) + PERIOD_LOW, ENABLE << Byte.SIZE | period, 2);
  }

  void disable(int channel) {
    bus.write(level(channel) + PERIOD_HIGH, 0);
  }
}
