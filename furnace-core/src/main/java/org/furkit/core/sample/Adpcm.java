package org.furkit.core.sample;

import org.furkit.core.common.Numbers;

/**
 * What the four-bit delta codes share. Each code moves a running level by a step whose size may
 * adapt, and an encoder runs the decoder to know where that level stands.
 */
abstract class Adpcm implements Codec {
  /** In most of these codes, the bit that makes a step go down. */
  static final int SIGN = 8;

  /** The other three bits, which give the step's size. */
  static final int MAGNITUDE = 7;

  /** Which half of a byte holds the earlier code. */
  enum Order {
    HIGH_FIRST,
    LOW_FIRST
  }

  private final int firstShift;
  private final int pageFrames;

  /** Takes the multiple of frames that encoded data is padded to, or 1 for none. */
  Adpcm(Order order, int pageFrames) {
    this.firstShift = order == Order.HIGH_FIRST ? 4 : 0;
    this.pageFrames = pageFrames;
  }

  /** Returns the signal that the encoder follows for {@code count} frames; usually the input. */
  short[] target(short[] frames, int count) {
    return frames;
  }

  /** Returns the code that brings the level nearest to the next frame. */
  abstract int choose(int frame);

  /** Moves the level by a code, and returns it as a 16-bit frame. */
  abstract int advance(int code);

  /** As {@link #advance}, for a chip that does more on playback than its encoder allows for. */
  int play(int code) {
    return advance(code);
  }

  @Override
  public final short[] decode(byte[] data, int count) {
    short[] frames = new short[count];
    for (int i = 0; i < count; i++) {
      frames[i] = (short) play(data[i >> 1] >> shiftOf(i) & 0xF);
    }
    return frames;
  }

  @Override
  public final byte[] encode(short[] input, int count) {
    int padded = Numbers.roundUp(count, pageFrames);
    short[] frames = target(input, padded);
    byte[] data = new byte[(padded + 1) / 2];
    // Furnace leaves a last byte at 0 if it has only one frame to put there.
    for (int i = 0; i + 1 < padded; i += 2) {
      int first = encodeFrame(i < frames.length ? frames[i] : 0);
      int second = encodeFrame(i + 1 < frames.length ? frames[i + 1] : 0);
      data[i >> 1] = (byte) (first << shiftOf(0) | second << shiftOf(1));
    }
    return data;
  }

  private int encodeFrame(int frame) {
    int code = choose(frame);
    advance(code);
    return code;
  }

  private int shiftOf(int frame) {
    return firstShift ^ ((frame & 1) << 2);
  }

  /** Returns the {@link #SIGN} of a code that must make up for an error. */
  static int signOf(int error) {
    return error >> 31 & SIGN;
  }

  /** Returns the distance with the sign that a code gives it. */
  static int signed(int code, int distance) {
    // The sign is as good as random, so a branch on it would be slow.
    int negative = code << 28 >> 31;
    return (distance ^ negative) - negative;
  }

  /** Yamaha's distance: an odd number of eighths of the step. */
  static int multiplied(int code, int step) {
    return ((2 * (code & MAGNITUDE) + 1) * step) >> 3;
  }

  /** Dialogic's distance: the same in principle, but summed from parts that each round down. */
  static int summed(int code, int step) {
    return (step >> 3)
        + (code & 1) * (step >> 2)
        + (code >> 1 & 1) * (step >> 1)
        + (code >> 2 & 1) * step;
  }
}
