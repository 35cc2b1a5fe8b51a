package org.furkit.core.format;

import java.util.Arrays;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;

/** A groove: a length and 16 slots. From format 240 slots have 16 bits, and GROV wraps them. */
public final class GrooveBlock {
  private static final String TAG = "GROV";

  private GrooveBlock() {}

  /** Reads the block. */
  public static Groove read(BlockReader at, ModuleDraft module) {
    return readFields(at.unsizedBlock(TAG), module);
  }

  static void write(BlockWriter out, Groove groove, int version) {
    int mark = out.beginBlock(TAG);
    writeFields(out, groove, version);
    out.endBlock(mark);
  }

  static Groove readFields(BlockReader in, ModuleDraft module) {
    int length = in.clamp(in.u8(), 1, Groove.MAX_LENGTH, "the number of speeds");
    int[] slots = new int[Groove.MAX_LENGTH];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = module.version >= FormatVersion.INF2 ? in.u16() : in.u8();
    }
    return new Groove(
        Ints.of(Arrays.copyOf(slots, length)),
        Ints.of(Arrays.copyOfRange(slots, length, slots.length)));
  }

  static void writeFields(BlockWriter out, Groove groove, int version) {
    out.u8(groove.speeds().size());
    for (int i = 0; i < Groove.MAX_LENGTH; i++) {
      if (version >= FormatVersion.INF2) {
        out.u16(groove.slot(i));
      } else {
        out.u8(groove.slot(i));
      }
    }
  }
}
