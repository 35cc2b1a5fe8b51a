package org.furkit.importer.deflemask;

import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;
import org.furkit.importer.source.Source;

/** A DefleMask wavetable: its length and height, and steps of 8 or, later, 32 bits. */
public final class DmwReader {
  /** In place of the height, this says that a version and the height follow. */
  private static final int VERSIONED = 0xFF;

  private DmwReader() {}

  public static WavetableFile read(Source source) {
    BlockReader in = source.reader();
    int[] steps = new int[in.inRange(in.s32(), 1, Wavetable.MAX_LENGTH, "the length")];
    int max = in.u8();
    boolean wide = in.remaining() != steps.length;
    if (wide) {
      if (max != VERSIONED) {
        throw source.refusal("its size does not fit its length of " + steps.length + " steps");
      }
      in.skip(1);
      max = in.u8();
    }
    for (int i = 0; i < steps.length; i++) {
      steps[i] = wide ? in.s32() : in.u8();
      if (steps[i] < 0 || steps[i] > max) {
        source.warn("a step lies outside the wavetable's height of 0 to " + max);
      }
    }
    source.expectEnd(in);
    return new WavetableFile(FormatVersion.RELEASE, Wavetable.of(max, steps));
  }
}
