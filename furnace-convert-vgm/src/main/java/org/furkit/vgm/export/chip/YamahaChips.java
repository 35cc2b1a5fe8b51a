package org.furkit.vgm.export.chip;

import org.furkit.core.model.ChipType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/** Makes the adapters of the FM chips that differ only in their header fields and memories. */
final class YamahaChips {
  private static final double OPLL_GAIN = 3.2;
  private static final double YM2203_SSG_GAIN = 1.7;
  private static final double YM2608_SSG_GAIN = 1.3;
  private static final double YM2610_SSG_GAIN = 1.25;
  private static final int YMF289B_MODEL = 1;

  private YamahaChips() {}

  static ChipAdapter ym2203(SongChip chip) {
    return withSsg(chip, VgmChip.YM2203, YM2203_SSG_GAIN);
  }

  static ChipAdapter ym2608(SongChip chip) {
    return withSsg(chip, VgmChip.YM2608, YM2608_SSG_GAIN, SampleMemory.YM2608_ADPCM);
  }

  static ChipAdapter ym2610(SongChip chip) {
    return withSsg(
        chip,
        VgmChip.YM2610,
        YM2610_SSG_GAIN,
        SampleMemory.YM2610_ADPCM_A,
        SampleMemory.YM2610_ADPCM_B);
  }

  static ChipAdapter ym2610b(SongChip chip) {
    ChipAdapter adapter = ym2610(chip);
    adapter.port.useVariant();
    return adapter;
  }

  /** The header has one bit for the set of built-in instruments, which serves both chips. */
  static ChipAdapter opll(SongChip chip) {
    ChipAdapter adapter = new ChipAdapter(chip, chip.add(VgmChip.YM2413, OPLL_GAIN));
    boolean vrc7 = chip.type() == ChipType.VRC7;
    if (vrc7) {
      adapter.port.useVariant();
    } else if (chip.flags().getInt("patchSet", 0) != 0) {
      chip.context().warn("VGM cannot choose the patch set, so players use the YM2413's own");
    }
    if (adapter.firstOfKind().isVariant() != vrc7) {
      chip.context()
          .warn("VGM cannot hold a YM2413 beside a VRC7, so players take both for a VRC7");
    }
    return adapter;
  }

  static ChipAdapter ym3526(SongChip chip) {
    return listedAs(chip, VgmChip.YM3526, VgmChip.YM3812);
  }

  static ChipAdapter ym3812(SongChip chip) {
    return listedAs(chip, VgmChip.YM3812, VgmChip.YM3526);
  }

  static ChipAdapter ymf262(SongChip chip) {
    ChipPort port = chip.add(VgmChip.YMF262, 1);
    if (chip.flags().getInt("chipType", 0) == YMF289B_MODEL) {
      chip.context()
          .warn("VGM has no YMF289B, and the YMF262 in its place sounds 15 semitones higher");
    }
    return new ChipAdapter(chip, port);
  }

  static ChipAdapter y8950(SongChip chip) {
    return new ChipAdapter(chip, chip.add(VgmChip.Y8950, 1), SampleMemory.Y8950_ADPCM)
        .loadingEmptyMemory();
  }

  private static ChipAdapter withSsg(
      SongChip chip, VgmChip kind, double ssgGain, SampleMemory... memories) {
    ChipPort port = chip.add(kind, 1);
    chip.listVolume(kind, port.isSecond(), true, ssgGain);
    return new ChipAdapter(chip, port, memories).loadingEmptyMemory();
  }

  /** Furnace lists the volumes of two models under each other's number. */
  private static ChipAdapter listedAs(SongChip chip, VgmChip kind, VgmChip listed) {
    ChipPort port = chip.addUnlisted(kind, chip.clock());
    chip.listVolume(listed, port.isSecond(), false, 1);
    return new ChipAdapter(chip, port);
  }
}
