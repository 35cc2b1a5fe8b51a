package org.furkit.core.format;

import org.furkit.core.model.Wavetable;

/** A wavetable (WAVE), which has had one layout in every format. */
public final class WavetableBlock {
  /** The block's tag. */
  public static final String TAG = "WAVE";

  private WavetableBlock() {}

  /**
   * Reads the block. Like Furnace, this ignores the name and the lowest value, and caps the height.
   */
  public static Wavetable read(BlockReader at) {
    BlockReader in = at.unsizedBlock(TAG);
    in.text();
    int length = in.s32();
    // Furnace refuses a wavetable that is too long, and takes a negative length for none.
    int[] values =
        new int
            [length < 0
                ? in.clamp(length, 0, 0, "its length")
                : in.inRange(length, 0, Wavetable.MAX_LENGTH, "the wavetable's length")];
    in.skip(4);
    int max = in.clamp(in.s32(), 0, 0xFF, "the wavetable's highest value");
    for (int i = 0; i < values.length; i++) {
      values[i] = in.s32();
    }
    return Wavetable.of(max, values);
  }

  /** Writes the block. */
  public static void write(BlockWriter out, Wavetable wavetable) {
    int block = out.beginBlock(TAG);
    out.text("");
    out.s32(wavetable.values().size());
    out.s32(0);
    out.s32(wavetable.max());
    for (int i = 0; i < wavetable.values().size(); i++) {
      out.s32(wavetable.values().get(i));
    }
    out.endBlock(block);
  }
}
