package org.furkit.engine.chip.ay;

import java.util.Arrays;
import org.furkit.core.model.ChipType;
import org.furkit.engine.math.Clocks;
import org.furkit.engine.state.ChipContext;

/** The clocks on offer for the family's stand-alone chips. */
final class AyClocks {
  private static final double[] PRESETS = {
    Clocks.NTSC / 2,
    Clocks.PAL * 2 / 5,
    1_750_000,
    2_000_000,
    1_500_000,
    1_000_000,
    Clocks.NTSC / 4,
    Clocks.PAL * 3 / 8,
    Clocks.PAL * 3 / 16,
    Clocks.PAL / 4,
    2_097_152,
    Clocks.NTSC,
    3_600_000,
    1_250_000,
    1_536_000,
    1_996_800
  };

  private AyClocks() {}

  /** The last preset is not on offer for the AY8930. */
  static int of(ChipContext context) {
    boolean all = context.type() != ChipType.AY8930;
    return context.clock(all ? PRESETS : Arrays.copyOf(PRESETS, PRESETS.length - 1));
  }
}
