package org.furkit.vgm.export.chip;

import org.furkit.core.chip.OplChips;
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

  /** The cycles of the clock in a frame of sound. */
  private static final int YMF262_CYCLES = 288;

  private static final int YMF289B_CYCLES = 684;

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

  static ChipAdapter opll(SongChip chip) {
    ChipAdapter adapter = new ChipAdapter(chip, chip.add(VgmChip.YM2413, OPLL_GAIN));
    if (chip.type() == ChipType.VRC7) {
      adapter.port.useVariant();
    } else if (OplChips.PATCH_SET.get(chip.flags()) != 0) {
      chip.context().warn("VGM cannot choose the patch set, so players use the YM2413's own");
    }
    return adapter;
  }

  /** VGM has no YMF289B. A YMF262 that makes as many frames a second stands in for it. */
  static ChipAdapter ymf262(SongChip chip) {
    boolean ymf289b = OplChips.OPL3_MODEL.get(chip.flags()) == YMF289B_MODEL;
    long clock = (long) chip.clock() * YMF262_CYCLES / (ymf289b ? YMF289B_CYCLES : YMF262_CYCLES);
    return new ChipAdapter(chip, chip.add(VgmChip.YMF262, (int) clock, 1));
  }

  static ChipAdapter ymf278b(SongChip chip) {
    ChipPort port = chip.add(VgmChip.YMF278B, 1);
    chip.style().listVolume(chip, port, true, 1);
    return new ChipAdapter(chip, port, SampleMemory.YMF278B_ROM);
  }

  static ChipAdapter y8950(SongChip chip) {
    return new ChipAdapter(chip, chip.add(VgmChip.Y8950, 1), SampleMemory.Y8950_ADPCM)
        .loadingEmptyMemory();
  }

  private static ChipAdapter withSsg(
      SongChip chip, VgmChip kind, double ssgGain, SampleMemory... memories) {
    ChipPort port = chip.add(kind, 1);
    chip.style().listVolume(chip, port, true, ssgGain);
    return new ChipAdapter(chip, port, memories).loadingEmptyMemory();
  }
}
