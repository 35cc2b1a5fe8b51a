package org.furkit.vgm.testing;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.vgm.export.chip.Adapters;

/** The chips to try a test on. */
public final class VgmChips {
  /** All that VGM holds. */
  public static final List<ChipType> CHIPS =
      Arrays.stream(ChipType.values()).filter(Adapters::holds).toList();

  private VgmChips() {}
}
