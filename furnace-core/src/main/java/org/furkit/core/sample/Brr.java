package org.furkit.core.sample;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;

/**
 * The SNES's bit rate reduction. A block is a header byte, {@code SSSS FFLE} for shift, filter,
 * loop and end, and then sixteen signed nibbles that are shifted and added to a prediction.
 */
final class Brr implements Codec {
  private static final int BLOCK_FRAMES = 16;
  private static final int BLOCK_SIZE = 9;
  private static final int END = 1;
  private static final int LOOP = 2;
  private static final int MAX_SHIFT = 12;
  private static final BrrFilter[] FILTERS = BrrFilter.values();

  /** The weights, in 2048ths, that the chip's interpolation gives a frame and its neighbours. */
  private static final int BLUR_BEFORE = 370;

  private static final int BLUR_CENTER = 1305;
  private static final int BLUR_AFTER = 374;

  private final Sample.Encoding settings;
  private final Sample.Loop loop;

  /** The last two frames that the chip has decoded, in 15 bits. */
  private int last;

  private int older;

  Brr(Sample.Encoding settings, Sample.Loop loop) {
    this.settings = settings;
    this.loop = loop;
  }

  @Override
  public short[] decode(byte[] data, int count) {
    short[] frames = new short[data.length / BLOCK_SIZE * BLOCK_FRAMES];
    int decoded = 0;
    boolean ended = false;
    for (int at = 0; at < data.length && !ended; at += BLOCK_SIZE) {
      int header = data[at] & 0xFF;
      for (int i = 0; i < BLOCK_FRAMES; i++) {
        int nibble = data[at + 1 + i / 2] << (24 + 4 * (i & 1)) >> 28;
        int sum = scaled(nibble, header >> 4) + FILTERS[header >> 2 & 3].predict(last, older);
        frames[decoded++] = (short) push(Codec.clamp16(sum));
      }
      ended = (header & END) != 0;
    }
    if (settings.brrEmphasis()) {
      blur(frames, decoded);
    }
    return frames;
  }

  private static int scaled(int nibble, int shift) {
    return shift <= MAX_SHIFT ? nibble << shift >> 1 : nibble >> 3 << 11;
  }

  /** Wraps a sum to 15 bits, remembers it, and returns it as a 16-bit frame. */
  private int push(int sum) {
    older = last;
    last = sum << 17 >> 17;
    return 2 * last;
  }

  private static void blur(short[] frames, int count) {
    int before = 0;
    for (int i = 0; i < count; i++) {
      int frame = frames[i];
      int after = i + 1 < count ? frames[i + 1] : 0;
      frames[i] = (short) ((before * BLUR_BEFORE + frame * BLUR_CENTER + after * BLUR_AFTER) >> 11);
      before = frame;
    }
  }

  /** A looping sample ends with one more block, the loop's first, which leads back into it. */
  @Override
  public byte[] encode(short[] frames, int count) {
    int end = loop.isSet() ? loop.end() : count;
    int blocks = Numbers.roundUp(end, BLOCK_FRAMES) / BLOCK_FRAMES;
    byte[] data = new byte[BLOCK_SIZE * (loop.isSet() ? blocks + 1 : blocks)];
    for (int block = 0; block < data.length / BLOCK_SIZE; block++) {
      boolean lead = block == blocks;
      int position = block * BLOCK_FRAMES;
      // Furnace sharpens a block's first frame against the frame at its own place.
      int before = block == 0 ? 0 : frameAt(frames, position, end);
      int[] targets = targets(frames, lead ? loop.start() : position, end, before);
      int filters = block == 0 ? 1 : lead || settings.brrNoFilter() ? 2 : FILTERS.length;
      encodeBlock(targets, filters, data, block * BLOCK_SIZE);
    }
    if (blocks > 0) {
      data[data.length - BLOCK_SIZE] |= (byte) (loop.isSet() ? END | LOOP : END);
    }
    return data;
  }

  /** Returns a block's frames, sharpened against the blur, with an eighth left as headroom. */
  private int[] targets(short[] frames, int first, int end, int before) {
    int[] targets = new int[BLOCK_FRAMES];
    for (int i = 0; i < BLOCK_FRAMES; i++) {
      int frame = frameAt(frames, first + i, end);
      if (settings.brrEmphasis()) {
        int neighbours =
            (i == 0 ? before : frameAt(frames, first + i - 1, end)) * BLUR_BEFORE
                + frameAt(frames, first + i + 1, end) * BLUR_AFTER;
        frame = Codec.clamp16(((frame << 11) - neighbours) / BLUR_CENTER);
      }
      targets[i] = frame - (frame >> 3);
    }
    return targets;
  }

  private int frameAt(short[] frames, int position, int end) {
    if (position >= end && loop.isSet()) {
      return frames[loop.start() + (position - end) % (end - loop.start())];
    }
    return position < end ? frames[position] : 0;
  }

  /** Writes the block with whichever filter and shift leave the least error. */
  private void encodeBlock(int[] targets, int filters, byte[] data, int at) {
    int startLast = last;
    int startOlder = older;
    int bestHeader = 0;
    int least = Integer.MAX_VALUE;
    for (int filter = 0; filter < filters; filter++) {
      for (int shift = 0; shift <= MAX_SHIFT; shift++) {
        int header = shift << 4 | filter << 2;
        int error = quantize(targets, header, data, at);
        last = startLast;
        older = startOlder;
        if (error < least) {
          bestHeader = header;
          least = error;
        }
      }
    }
    quantize(targets, bestHeader, data, at);
  }

  /** Writes the block with this header, and returns the sum of its errors. */
  private int quantize(int[] targets, int header, byte[] data, int at) {
    int shift = header >> 4;
    BrrFilter filter = FILTERS[header >> 2 & 3];
    // At full scale and unfiltered, -8 would overflow the chip's interpolation.
    int lowest = shift == MAX_SHIFT && filter == BrrFilter.NONE ? -7 : -8;
    int error = 0;
    int pair = 0;
    data[at] = (byte) header;
    for (int i = 0; i < BLOCK_FRAMES; i++) {
      int residue = Codec.clamp16(targets[i] - filter.estimate(last, older));
      int carry = shift == 0 ? 0 : residue >> (shift / 2) & 1;
      int nibble = Numbers.clamp((residue >> shift) + carry, lowest, 7);
      error += Math.abs(targets[i] - push(scaled(nibble, shift) + filter.predict(last, older)));
      pair = pair << 4 | (nibble & 0xF);
      data[at + 1 + i / 2] = (byte) pair;
    }
    return error;
  }
}
