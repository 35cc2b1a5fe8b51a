package org.furkit.engine.chip.vera;

import org.furkit.engine.bus.Bus;

/**
 * The registers of VERA's sixteen tones, four for each, with a copy.
 *
 * <pre>
 * +0, +1  frequency, low byte first
 * +2      rlvv vvvv  right, left, volume in steps of half a decibel
 * +3      wwpp pppp  waveform: pulse, saw, triangle or noise; pulse width
 * </pre>
 */
final class Psg {
  static final int CHANNELS = 16;
  static final int MAX_VOLUME = 63;
  static final int MAX_FREQUENCY = 0xFFFF;
  static final int LEFT = 1;
  static final int RIGHT = 2;

  private static final int PER_CHANNEL = 4;
  private static final int LEVEL = 2;
  private static final int SHAPE = 3;
  private static final int LOW_BITS = 6;
  private static final int LOW_FIELD = 0x3F;
  private static final int HIGH_FIELD = 0xC0;

  private final Bus bus;
  private final int[] values = new int[CHANNELS * PER_CHANNEL];

  Psg(Bus bus) {
    this.bus = bus;
  }

  /** Makes each channel a silent pulse on both sides. */
  void reset() {
    for (int register = 0; register < values.length; register++) {
      write(register, register % PER_CHANNEL == LEVEL ? (LEFT | RIGHT) << LOW_BITS : 0);
    }
  }

  /** Writes every register again. */
  void refresh() {
    bus.writeAll(0, 1, values, values.length);
  }

  void frequency(int channel, int frequency) {
    write(channel * PER_CHANNEL, frequency);
    write(channel * PER_CHANNEL + 1, frequency >> Byte.SIZE);
  }

  void volume(int channel, int volume) {
    set(channel * PER_CHANNEL + LEVEL, LOW_FIELD, volume);
  }

  void sides(int channel, int sides) {
    set(channel * PER_CHANNEL + LEVEL, HIGH_FIELD, sides << LOW_BITS);
  }

  void pulseWidth(int channel, int width) {
    set(channel * PER_CHANNEL + SHAPE, LOW_FIELD, width);
  }

  void waveform(int channel, int waveform) {
    set(channel * PER_CHANNEL + SHAPE, HIGH_FIELD, waveform << LOW_BITS);
  }

  private void set(int register, int field, int bits) {
    write(register, (values[register] & ~field) | (bits & field));
  }

  private void write(int register, int value) {
    values[register] = value & 0xFF;
    bus.write(register, value);
  }
}
