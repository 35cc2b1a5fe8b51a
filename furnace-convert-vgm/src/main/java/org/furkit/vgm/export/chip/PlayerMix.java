package org.furkit.vgm.export.chip;

import java.util.List;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;

/**
 * Makes up for the mixing that libvgm does unasked, so that a file keeps its song's balance and is
 * no louder than the song.
 *
 * <p>The player halves two chips of a kind. Then it guesses how loud all chips are together, and
 * doubles them while the guess is low: a lone Virtual Boy ends up four times as loud, and clips. It
 * also halves a loud mix. That is left alone, as the player needs the room for the chips' direct
 * current, which Furnace filters out.
 */
final class PlayerMix {
  private static final int UNITY = ChipVolume.UNITY;
  private static final int TOO_QUIET = 3 * UNITY / 2;

  private final VgmLog log;
  private final boolean readsChipVolumes;

  private PlayerMix(VgmLog log, boolean readsChipVolumes) {
    this.log = log;
    this.readsChipVolumes = readsChipVolumes;
  }

  /**
   * Corrects a log's chip volumes, and sets its own.
   *
   * @param readsChipVolumes whether the file's version has them; if not, their mean takes effect
   */
  static void undo(VgmLog log, double songVolume, boolean readsChipVolumes) {
    PlayerMix mix = new PlayerMix(log, readsChipVolumes);
    log.changeChipVolumes(entry -> entry.times(mix.sharersOf(entry.chip())));
    double mean = log.chipVolumes().stream().mapToInt(ChipVolume::volume).average().orElse(UNITY);
    double wanted = readsChipVolumes ? songVolume : songVolume * mean / UNITY;
    log.setVolume((int) Math.rint(VgmLog.volumeSteps(Math.scalb(wanted, -mix.doublings()))));
  }

  /** The halves of a T6W28 count as one chip. */
  private int sharersOf(VgmChip kind) {
    List<ChipPort> chips = log.chips(kind);
    return kind == VgmChip.SN76489 && chips.get(0).isVariant() ? 1 : chips.size();
  }

  private int doublings() {
    int guess = 0;
    for (ChipPort port : log.chips()) {
      guess += guessFor(port, false) + (hasPairedPart(port.chip()) ? guessFor(port, true) : 0);
    }
    int doublings = 0;
    for (; guess > 0 && guess <= TOO_QUIET; guess *= 2) {
      doublings++;
    }
    return doublings;
  }

  /** This rounds as the player does, since a sum can lie right on the limit. */
  private int guessFor(ChipPort port, boolean paired) {
    VgmChip kind = port.chip();
    int usual = usualVolumeOf(kind) / (paired && kind == VgmChip.YM2203 ? 2 : 1);
    int volume = product(usual / sharersOf(kind), listedVolumeOf(port, paired));
    int ofCore =
        switch (kind) {
          case SCC -> volume * 8 / 5;
          case C140 -> (2 * volume + 1) / 3;
          default -> volume;
        };
    return product(2 * ofCore, weightOf(kind)) / 2;
  }

  private int listedVolumeOf(ChipPort port, boolean paired) {
    return log.chipVolumes().stream()
        .filter(entry -> readsChipVolumes && entry.chip() == port.chip())
        .filter(entry -> entry.second() == port.isSecond() && entry.paired() == paired)
        .mapToInt(ChipVolume::volume)
        .findFirst()
        .orElse(UNITY);
  }

  private static int product(int left, int right) {
    return (int) (((long) left * right + UNITY / 2) / UNITY);
  }

  private static boolean hasPairedPart(VgmChip kind) {
    return switch (kind) {
      case YM2203, YM2608, YM2610, YMF278B -> true;
      default -> false;
    };
  }

  private static int usualVolumeOf(VgmChip kind) {
    return switch (kind) {
      case SN76489, YM2608, YM2610, RF5C164 -> 128;
      case YMZ280B -> 152;
      case SCC -> 160;
      case RF5C68 -> 176;
      case GAME_BOY -> 192;
      case SEGA_PCM -> 384;
      case MSM6258 -> 448;
      case YM2413 -> 512;
      case GA20 -> 640;
      default -> UNITY;
    };
  }

  /** How loud the player takes a chip to be, for a given volume. */
  private static int weightOf(VgmChip kind) {
    return switch (kind) {
      case YM2413 -> 128;
      case C140 -> 384;
      case YMZ280B -> 431;
      case YM3812, YM3526, Y8950, YMF262, RF5C164, AY8910, NES, MSM6258, MSM6295, MIKEY -> 512;
      case GAME_BOY -> 1024;
      default -> UNITY;
    };
  }
}
