package org.furkit.core.legacy;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.Loss;
import org.furkit.core.chip.ComputerPcmChips;
import org.furkit.core.chip.NesChips;
import org.furkit.core.chip.OplChips;
import org.furkit.core.chip.OpmChips;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Song;

/** Finds the release's nearest chip and flags for each chip of a development build. */
final class ChipDowngrade {
  private static final int EIGHT_N163_CHANNELS_SINCE = 240;

  private final int version;
  private final String place;
  private final List<Loss> losses;

  private ChipDowngrade(int version, String place, List<Loss> losses) {
    this.version = version;
    this.place = place;
    this.losses = losses;
  }

  /** Returns one chip for each of the song's, with its type's usual number of channels. */
  static List<Chip> apply(Song song, List<Loss> losses) {
    List<Chip> chips = new ArrayList<>();
    for (Chip chip : song.chips()) {
      String place = place(song, chips.size());
      chips.add(new ChipDowngrade(song.formatVersion(), place, losses).convert(chip));
    }
    return chips;
  }

  static String place(Song song, int chip) {
    return "chip " + (chip + 1) + " (" + song.chips().get(chip).type().displayName() + ")";
  }

  /** Returns a chip that holds patterns, so that their jumps and speeds count, but is not heard. */
  static Chip silent() {
    return Chip.of(ChipType.DUMMY).withVolume(0);
  }

  private Chip convert(Chip chip) {
    if (!chip.type().isReleased()) {
      lose("the release lacks this chip; a silent Dummy System keeps its patterns");
      return silent();
    }
    reportModels(chip);
    return convertFlags(chip).withType(releasedType(chip));
  }

  /** Three of the release's types became another type with fewer channels. */
  private static ChipType releasedType(Chip chip) {
    ChipType shorter =
        switch (chip.type()) {
          case SEGAPCM -> ChipType.SEGAPCM_COMPAT;
          case YM2610_FULL -> ChipType.YM2610;
          case YM2610_FULL_EXT -> ChipType.YM2610_EXT;
          default -> chip.type();
        };
    return chip.channelCount() == shorter.channelCount() ? shorter : chip.type();
  }

  private void reportModels(Chip chip) {
    ChipType type = chip.type();
    Flags flags = chip.flags();
    if (type == ChipType.MULTIPCM) {
      lose("the release opens this chip but cannot play it");
    }
    if (type == ChipType.YM2151 && OpmChips.MODEL.get(flags) != 0) {
      lose("the release has no YM2164; it plays as a YM2151");
    }
    if (type == ChipType.ESFM && OplChips.ESFM_REVISION.get(flags) != 0) {
      lose("the release plays only the first revision of ESFM");
    }
    if ((type == ChipType.NES || type == ChipType.CHIP_5E01) && NesChips.RESET_SWEEP.get(flags)) {
      lose("the release ignores resetSweep; a sweep goes on into the next note");
    }
  }

  private Chip convertFlags(Chip chip) {
    Flags flags = chip.flags();
    if (chip.type() == ChipType.N163
        && version >= EIGHT_N163_CHANNELS_SINCE
        && !flags.has(NesChips.N163_CHANNELS.key())) {
      // The flag counts from 0, and its default was one channel.
      return chip.withFlag(NesChips.N163_CHANNELS.key(), ChipType.N163.channelCount() - 1);
    }
    if (chip.type() == ChipType.PCM_DAC && flags.has(ComputerPcmChips.DAC_GAIN.key())) {
      float gain = ComputerPcmChips.DAC_GAIN.get(flags);
      return chip.withVolume(chip.volume() * (gain < 1 ? Math.max(gain, 0) : 1))
          .withFlags(flags.without(ComputerPcmChips.DAC_GAIN.key()));
    }
    return chip;
  }

  private void lose(String description) {
    losses.add(new Loss(place, description, true));
  }
}
