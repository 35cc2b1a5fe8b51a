package org.furkit.vgm.export;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.furkit.engine.state.PlaybackState;
import org.furkit.vgm.export.chip.Recording;
import org.furkit.vgm.file.ChipVolume;

/** Checks that a file keeps the balance of its chips. */
final class Mixer {
  /** The least change of balance that is worth a warning, in decibels. */
  private static final double AUDIBLE = 1;

  private Mixer() {}

  /** Warns of what is lost in a version without a volume for each chip. */
  static void warnOfLostVolumes(Recording recording, List<Integer> chips) {
    PlaybackState playback = recording.playback();
    boolean mixed = false;
    for (int chip : chips) {
      if (Math.abs(playback.song().chips().get(chip).volume()) != 1) {
        playback.warn("chip " + (chip + 1) + " loses its mixer volume, which needs VGM 1.70");
        mixed = true;
      }
    }
    IntSummaryStatistics volumes =
        recording.log().chipVolumes().stream().mapToInt(ChipVolume::volume).summaryStatistics();
    double decibels = 20 * Math.log10((double) volumes.getMax() / volumes.getMin());
    if (!mixed && volumes.getCount() > 1 && decibels >= AUDIBLE) {
      playback.warn(
          "the balance of the chips is off by about "
              + Math.round(decibels)
              + " dB in a player, since their volumes need VGM 1.70");
    }
  }
}
