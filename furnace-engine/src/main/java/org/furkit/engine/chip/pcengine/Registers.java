package org.furkit.engine.chip.pcengine;

import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.state.ChipContext;

/**
 * The HuC6280's sound registers. Those from 2 to 7 belong to the selected channel.
 *
 * <pre>
 * 0     channel select
 * 1     llll rrrr  master volumes
 * 2, 3  period, of twelve bits
 * 4     ed-v vvvv  enable, direct output, volume; d alone rewinds the waveform
 * 5     llll rrrr  panning
 * 6     the waveform's next step, or the direct output; five bits
 * 7     e--r rrrr  noise: enable, rate (the last two channels only)
 * 8, 9  LFO period, LFO depth; channel 2 then modulates channel 1
 * </pre>
 */
final class Registers {
  static final int CHANNELS = 6;
  static final int FIRST_WITH_NOISE = 4;
  static final int MAX_VOLUME = 31;
  static final int MAX_PERIOD = 4095;
  static final int MAX_NOISE_RATE = 31;
  static final int MAX_LFO_PERIOD = 255;
  static final int WAVE_WIDTH = 32;
  static final int LEVEL_BITS = 5;

  private static final int SELECT = 0;
  private static final int MASTER_VOLUME = 1;
  private static final int PERIOD_LOW = 2;
  private static final int PERIOD_HIGH = 3;
  private static final int CONTROL = 4;
  private static final int PANNING = 5;
  private static final int DATA = 6;
  private static final int NOISE = 7;
  private static final int LFO_PERIOD = 8;
  private static final int LFO_DEPTH = 9;
  private static final int ENABLE = 0x80;
  private static final int DIRECT = 0x40;
  private static final int LOUDEST = 0xFF;
  private static final int NONE = -1;

  private final ChipContext context;
  private final Bus bus;
  private int selected = NONE;

  Registers(ChipContext context, Bus bus) {
    this.context = context;
    this.bus = bus;
  }

  /** The register that a stream feeds to play samples on a channel, which must be selected. */
  static DacPort directOutput(int channel) {
    return new DacPort(channel, DATA, DacFormat.UNSIGNED_5);
  }

  void reset() {
    selected = NONE;
    for (int channel = 0; channel < CHANNELS; channel++) {
      wave(channel, new int[WAVE_WIDTH]);
    }
    bus.write(MASTER_VOLUME, LOUDEST);
    for (int channel = 0; channel < CHANNELS; channel++) {
      panning(channel, LOUDEST);
    }
  }

  void period(int channel, int period) {
    write(channel, PERIOD_LOW, period);
    write(channel, PERIOD_HIGH, period >> 8);
  }

  void enable(int channel, boolean direct, int volume) {
    write(channel, CONTROL, ENABLE | (direct ? DIRECT : 0) | volume);
  }

  void disable(int channel) {
    write(channel, CONTROL, 0);
  }

  void panning(int channel, int levels) {
    write(channel, PANNING, levels);
  }

  /** Stops a channel and loads its waveform. */
  void wave(int channel, int[] steps) {
    write(channel, CONTROL, DIRECT | MAX_VOLUME);
    write(channel, CONTROL, MAX_VOLUME);
    bus.writeAll(DATA, 0, steps, WAVE_WIDTH);
  }

  void noise(int channel, boolean on, int rate) {
    write(channel, NOISE, on ? ENABLE | rate : 0);
  }

  void lfo(int period, int depth) {
    bus.write(LFO_PERIOD, period);
    bus.write(LFO_DEPTH, depth);
  }

  private void write(int channel, int register, int value) {
    if (channel != selected && !context.isSeeking()) {
      selected = channel;
      bus.write(SELECT, channel);
    }
    bus.write(register, value);
  }
}
