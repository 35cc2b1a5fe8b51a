package org.furkit.core.sample;

import java.util.Arrays;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;

/**
 * A sample's bytes in the depth that a chip plays. Converting takes time, so keep the result.
 *
 * <p>Chips fetch whole pages, and so play a little past a sample's end. ADPCM-A and ADPCM-B are
 * therefore padded to 256 bytes and YMZ ADPCM to 4, with codes that keep the output still. Past the
 * padding every byte reads as 0.
 */
public final class SampleData {
  /** The longest sample that is converted, in frames. Furnace cannot make a longer one. */
  public static final int MAX_FRAMES = 1 << 24;

  /** The smallest step down and then the smallest step up, in both of Yamaha's codes. */
  private static final byte HOLD = (byte) 0x80;

  private final Sample sample;
  private final SampleDepth depth;
  private final byte[] bytes;

  private SampleData(Sample sample, SampleDepth depth, byte[] bytes) {
    this.sample = sample;
    this.depth = depth;
    this.bytes = bytes;
  }

  /**
   * Returns a sample in a depth. One that is stored in that depth keeps its bytes.
   *
   * @throws FurnaceException if it must be converted and has more than {@link #MAX_FRAMES}
   */
  public static SampleData of(Sample sample, SampleDepth depth) {
    byte[] bytes =
        depth == sample.depth()
            ? padded(sample)
            : Codec.of(depth, sample).encode(decode(sample), sample.frames());
    return new SampleData(sample, depth, bytes);
  }

  /** Returns a sample's frames as signed 16-bit PCM. */
  public static short[] pcm16(Sample sample) {
    short[] frames = decode(sample);
    return frames.length == sample.frames() ? frames : Arrays.copyOf(frames, sample.frames());
  }

  /** Returns a sample's frames as signed 8-bit PCM, dithered if the sample asks for that. */
  public static byte[] pcm8(Sample sample) {
    return of(sample, SampleDepth.PCM_8).bytes;
  }

  private static short[] decode(Sample sample) {
    if (sample.frames() > MAX_FRAMES) {
      throw new FurnaceException(
          "the sample \""
              + sample.name()
              + "\" has "
              + sample.frames()
              + " frames, and furkit converts at most "
              + MAX_FRAMES
              + "; shorten it");
    }
    return Codec.of(sample.depth(), sample).decode(padded(sample), sample.frames());
  }

  private static byte[] padded(Sample sample) {
    int stored = sample.data().size();
    byte[] bytes = new byte[sample.depth().paddedSizeOf(sample.frames())];
    sample.data().copyTo(0, bytes, 0, stored);
    Arrays.fill(
        bytes, Math.max(stored, sample.depth().sizeOf(sample.frames())), bytes.length, HOLD);
    return bytes;
  }

  /** Returns the depth of these bytes. */
  public SampleDepth depth() {
    return depth;
  }

  /** Returns the number of bytes, without padding. Converted BRR stops after the loop. */
  public int size() {
    return depth == SampleDepth.BRR ? bytes.length : depth.sizeOf(sample.frames());
  }

  /** Returns the number of bytes, with padding. */
  public int paddedSize() {
    return bytes.length;
  }

  /** Returns the offset of the loop's first frame. Without a loop it is that of frame -1. */
  public int loopStart() {
    return depth.offsetOf(sample.loop().start());
  }

  /** Returns the offset at which playing stops or repeats: the loop's end, or else the sample's. */
  public int loopEnd() {
    return depth.offsetOf(sample.loops() ? sample.loop().end() : sample.frames());
  }

  /** Returns the byte at an offset, from -128 to 127. */
  public byte get(int offset) {
    return offset < bytes.length ? bytes[offset] : 0;
  }

  /** Returns the byte at an offset, from 0 to 255. */
  public int getUnsigned(int offset) {
    return get(offset) & 0xFF;
  }

  /** Copies {@code length} bytes, starting at {@code from}. They may run past the end. */
  public void copyTo(int from, byte[] target, int targetOffset, int length) {
    int held = Numbers.clamp(bytes.length - from, 0, length);
    System.arraycopy(bytes, Math.min(from, bytes.length), target, targetOffset, held);
    Arrays.fill(target, targetOffset + held, targetOffset + length, (byte) 0);
  }

  /** Returns the {@link #size} bytes in a new array. */
  public byte[] toArray() {
    return Arrays.copyOf(bytes, size());
  }
}
