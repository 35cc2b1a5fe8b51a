package org.furkit.core.sample;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.SampleDepth;

/**
 * IMA ADPCM as one block of a WAV file: the first frame, the step's index and a zero byte, then
 * words of eight codes, low half of each byte first. Frames that do not fill a word are silent.
 */
final class ImaAdpcm implements Codec {
  private static final int HEADER = 4;
  private static final int WORD_FRAMES = 8;

  /** Where the decoder stands. */
  private int level;

  private int index;

  @Override
  public short[] decode(byte[] data, int count) {
    int codes = (data.length - HEADER) / 4 * WORD_FRAMES;
    short[] frames = new short[Math.max(count, 1 + codes)];
    level = data[1] << 8 | (data[0] & 0xFF);
    index = data[2] & 0xFF;
    frames[0] = (short) level;
    if (index <= StepTable.LAST && data[3] == 0) {
      for (int i = 0; i < codes; i++) {
        advance(data[HEADER + i / 2] >> (4 * (i & 1)) & 0xF);
        frames[i + 1] = (short) level;
      }
    }
    return frames;
  }

  @Override
  public byte[] encode(short[] frames, int count) {
    byte[] data = new byte[SampleDepth.IMA_ADPCM.sizeOf(count)];
    if (count == 0) {
      return data;
    }
    level = frames[0];
    data[0] = (byte) level;
    data[1] = (byte) (level >> 8);
    int codes = (count - 1) & -WORD_FRAMES;
    for (int i = 0; i < codes; i++) {
      int code =
          i + 1 < codes
              ? bestPair(frames[i + 1], frames[i + 2])
              : nearest(level, index, frames[i + 1]);
      advance(code);
      data[HEADER + i / 2] |= (byte) (code << (4 * (i & 1)));
    }
    return data;
  }

  /** Returns the code with the least error over two frames. The nearest one wins a tie. */
  private int bestPair(int frame, int nextFrame) {
    int best = nearest(level, index, frame);
    long least = pairError(best, frame, nextFrame);
    for (int code = 0; code < 16; code++) {
      long error = pairError(code, frame, nextFrame);
      if (error < least) {
        best = code;
        least = error;
      }
    }
    return best;
  }

  private long pairError(int code, int frame, int nextFrame) {
    int first = moved(level, index, code);
    int nextIndex = adapted(index, code);
    int second = moved(first, nextIndex, nearest(first, nextIndex, nextFrame));
    return (long) (first - frame) * (first - frame)
        + (long) (second - nextFrame) * (second - nextFrame);
  }

  private void advance(int code) {
    level = moved(level, index, code);
    index = adapted(index, code);
  }

  private static int nearest(int level, int index, int frame) {
    int magnitude = Math.min(4 * Math.abs(frame - level) / StepTable.step(index), Adpcm.MAGNITUDE);
    return frame < level ? Adpcm.SIGN | magnitude : magnitude;
  }

  private static int moved(int level, int index, int code) {
    return Codec.clamp16(level + Adpcm.signed(code, Adpcm.summed(code, StepTable.step(index))));
  }

  private static int adapted(int index, int code) {
    return Numbers.clamp(index + StepTable.move(code), 0, StepTable.LAST);
  }
}
