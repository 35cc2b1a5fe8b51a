package org.furkit.engine.chip.namco163;

import java.util.function.IntUnaryOperator;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.state.ChipContext;

/**
 * The 163's 128 bytes, with a copy, since many changes are to half a byte. Waveforms lie anywhere
 * from 00 up, two steps to a byte and the first in the low half. Each channel in use takes eight
 * bytes from the top: the first from 78, the second from 70, and so on.
 *
 * <pre>
 * +0, +2  frequency, low and middle byte
 * +4      llll llff  256 less the waveform's length, in fours; high bits of the frequency
 * +6      the step at which the waveform starts
 * +7      -ccc vvvv  channels in use less one, in 7F only; volume
 * </pre>
 *
 * <p>The chip keeps the channel's phase in the other three.
 */
final class Ram {
  static final int CHANNELS = 8;
  static final int MAX_LEVEL = 15;
  static final int MAX_FREQUENCY = 0x3FFFF;

  /** The bits of a waveform's length, which is a multiple of four. */
  static final int LENGTH_BITS = 0xFC;

  private static final int SIZE = 0x80;
  private static final int PER_CHANNEL = 8;
  private static final int FREQUENCY_MIDDLE = 2;
  private static final int LENGTH = 4;
  private static final int POSITION = 6;
  private static final int VOLUME = 7;
  private static final int LOW_HALF = 0x0F;
  private static final int HIGH_HALF = 0xF0;

  private final ChipContext context;
  private final Bus bus;
  private final int[] bytes = new int[SIZE];
  private int channels = 1;

  Ram(ChipContext context, Bus bus) {
    this.context = context;
    this.bus = bus;
  }

  /** Clears every byte, from the volumes down to the waveforms. */
  void clear() {
    for (int address = SIZE - 1; address >= 0; address--) {
      write(address, 0);
    }
  }

  /** The channels in use. They take turns, so each one more lowers the others' pitch. */
  int channels() {
    return channels;
  }

  void setChannels(int count) {
    channels = count;
    write(SIZE - 1, (count - 1) << 4 | (bytes[SIZE - 1] & LOW_HALF));
  }

  void volume(int channel, int volume) {
    int address = start(channel) + VOLUME;
    write(address, (bytes[address] & HIGH_HALF) | (volume & LOW_HALF));
  }

  void position(int channel, int step) {
    write(start(channel) + POSITION, step);
  }

  void frequencyAndLength(int channel, int frequency, int length) {
    write(start(channel), frequency);
    write(start(channel) + FREQUENCY_MIDDLE, frequency >> Byte.SIZE);
    write(start(channel) + LENGTH, (-length & LENGTH_BITS) | frequency >> Short.SIZE);
  }

  /** Loads a waveform at a step, as far as it stays clear of the channels in use. */
  void loadWave(int position, int length, IntUnaryOperator levels) {
    int end = Math.min(position + length, 2 * start(channels - 1));
    for (int step = position; step < end; ) {
      int address = step / 2;
      int low = step % 2 == 0 ? levels.applyAsInt(step++ - position) : bytes[address] & LOW_HALF;
      int high = step < end ? levels.applyAsInt(step++ - position) : bytes[address] >> 4;
      write(address, high << 4 | low);
    }
  }

  private static int start(int channel) {
    return SIZE - (channel + 1) * PER_CHANNEL;
  }

  private void write(int address, int value) {
    if (!context.isSeeking()) {
      bytes[address] = value & 0xFF;
      bus.write(address, value);
    }
  }
}
