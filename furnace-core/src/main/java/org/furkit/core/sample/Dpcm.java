package org.furkit.core.sample;

import java.util.Arrays;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.SampleDepth;

/** The NES's delta code: each bit, lowest first, moves a 7-bit level up or down by one. */
final class Dpcm implements Codec {
  private static final int MIN_LEVEL = -64;
  private static final int MAX_LEVEL = 63;
  private static final int LEVEL_SHIFT = 9;

  /** Down and up in turn, which holds the level through the padding. */
  private static final byte HOLD = (byte) 0xAA;

  @Override
  public short[] decode(byte[] data, int count) {
    short[] frames = new short[count];
    int level = 0;
    for (int i = 0; i < count; i++) {
      level = moved(level, OneBit.isSet(data, i));
      frames[i] = (short) (level << LEVEL_SHIFT);
    }
    return frames;
  }

  @Override
  public byte[] encode(short[] frames, int count) {
    byte[] data = new byte[SampleDepth.DPCM.sizeOf(count)];
    Arrays.fill(data, HOLD);
    int level = -1; // Furnace's encoder starts one below its decoder.
    for (int i = 0; i < count; i++) {
      boolean up = frames[i] >> LEVEL_SHIFT > level;
      OneBit.set(data, i, up);
      level = moved(level, up);
    }
    return data;
  }

  private static int moved(int level, boolean up) {
    return Numbers.clamp(up ? level + 1 : level - 1, MIN_LEVEL, MAX_LEVEL);
  }
}
