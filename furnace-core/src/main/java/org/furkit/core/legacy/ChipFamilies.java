package org.furkit.core.legacy;

import org.furkit.core.model.ChipType;

/** The groups of chips that upgrade steps treat alike. */
final class ChipFamilies {
  private ChipFamilies() {}

  static boolean isYm2612(ChipType type) {
    return switch (type) {
      case YM2612, YM2612_EXT, YM2612_DUALPCM, YM2612_DUALPCM_EXT, YM2612_CSM -> true;
      default -> false;
    };
  }

  /** Tells the OPN chips that formats before 117 knew, which had no CSM mode of its own. */
  static boolean isEarlyOpn(ChipType type) {
    return switch (type) {
      case YM2612, YM2612_EXT, YM2612_DUALPCM, YM2612_DUALPCM_EXT -> true;
      case YM2203, YM2203_EXT, YM2608, YM2608_EXT -> true;
      case YM2610, YM2610_EXT, YM2610_FULL, YM2610_FULL_EXT, YM2610B, YM2610B_EXT -> true;
      default -> false;
    };
  }

  static boolean isOpm(ChipType type) {
    return type == ChipType.YM2151 || type == ChipType.OPZ;
  }

  static boolean isOpll(ChipType type) {
    return type == ChipType.OPLL || type == ChipType.OPLL_DRUMS;
  }
}
