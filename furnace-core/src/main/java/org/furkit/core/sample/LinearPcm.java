package org.furkit.core.sample;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.SampleDepth;

/** Plain PCM of 4, 8, 12 and 16 bits. */
final class LinearPcm {
  private LinearPcm() {}

  /** Returns how far a frame's nibble lies below the top of its byte. */
  private static int nibbleShift(int frame) {
    return frame % 2 * 4;
  }

  /** Unsigned, high half of each byte first. */
  static final class Pcm4 implements Codec {
    @Override
    public short[] decode(byte[] data, int count) {
      short[] frames = new short[count];
      for (int i = 0; i < count; i++) {
        int nibble = data[i / 2] << nibbleShift(i) >> 4 & 0xF;
        frames[i] = (short) (nibble * 0x1111 + Short.MIN_VALUE);
      }
      return frames;
    }

    @Override
    public byte[] encode(short[] frames, int count) {
      byte[] data = new byte[SampleDepth.PCM_4.sizeOf(count)];
      for (int i = 0; i < count; i++) {
        data[i / 2] |= (byte) (((frames[i] - Short.MIN_VALUE) >> 8 & 0xF0) >> nibbleShift(i));
      }
      return data;
    }
  }

  /** Signed, and either truncated or dithered. */
  static final class Pcm8 implements Codec {
    private static final int NOISE_SEED = 0x6438;
    private static final int NOISE_TAPS = 0x8016;

    private final boolean dither;

    Pcm8(boolean dither) {
      this.dither = dither;
    }

    @Override
    public short[] decode(byte[] data, int count) {
      short[] frames = new short[count];
      for (int i = 0; i < count; i++) {
        frames[i] = (short) (data[i] << 8);
      }
      return frames;
    }

    @Override
    public byte[] encode(short[] frames, int count) {
      if (dither) {
        return dithered(frames, count);
      }
      byte[] data = new byte[count];
      for (int i = 0; i < count; i++) {
        data[i] = (byte) (frames[i] >> 8);
      }
      return data;
    }

    /** Rounds each frame, then corrects it by noise plus the mean of the last two errors. */
    private static byte[] dithered(short[] frames, int count) {
      byte[] data = new byte[count];
      int noise = NOISE_SEED;
      int previousError = 0;
      for (int i = 0; i < count; i++) {
        int rounded = Math.min((frames[i] + 128) >> 8, Byte.MAX_VALUE);
        int error = (byte) -frames[i];
        int correction = (((previousError + error) >> 1) + (noise & 0xFF)) >> 8;
        data[i] = (byte) Numbers.clamp(rounded - correction, Byte.MIN_VALUE, Byte.MAX_VALUE);
        previousError = error;
        noise = noise << 1 | (Integer.bitCount(noise & NOISE_TAPS) & 1);
      }
      return data;
    }
  }

  /** Signed. The high bytes of two frames stand either side of a byte with their low nibbles. */
  static final class Pcm12 implements Codec {
    @Override
    public short[] decode(byte[] data, int count) {
      short[] frames = new short[count];
      for (int i = 0; i < count; i++) {
        int middle = middleOf(i);
        frames[i] =
            (short) (data[middle + sideOf(i)] << 8 | (data[middle] << nibbleShift(i) & 0xF0));
      }
      return frames;
    }

    @Override
    public byte[] encode(short[] frames, int count) {
      byte[] data = new byte[SampleDepth.PCM_12.sizeOf(count)];
      for (int i = 0; i < count; i++) {
        int middle = middleOf(i);
        data[middle + sideOf(i)] = (byte) (frames[i] >> 8);
        data[middle] |= (byte) ((frames[i] & 0xF0) >> nibbleShift(i));
      }
      return data;
    }

    private static int middleOf(int frame) {
      return frame / 2 * 3 + 1;
    }

    private static int sideOf(int frame) {
      return frame % 2 == 0 ? -1 : 1;
    }
  }

  /** Signed, low byte first. */
  static final class Pcm16 implements Codec {
    @Override
    public short[] decode(byte[] data, int count) {
      short[] frames = new short[count];
      ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(frames);
      return frames;
    }

    @Override
    public byte[] encode(short[] frames, int count) {
      byte[] data = new byte[SampleDepth.PCM_16.sizeOf(count)];
      ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().put(frames, 0, count);
      return data;
    }
  }
}
