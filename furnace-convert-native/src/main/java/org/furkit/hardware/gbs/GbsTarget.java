package org.furkit.hardware.gbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.furkit.core.chip.WavetableChips;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.export.Export;
import org.furkit.hardware.export.Target;
import org.furkit.hardware.program.Fitter;
import org.furkit.hardware.program.Recorder;
import org.furkit.hardware.program.Retuning;
import org.furkit.hardware.program.Take;

/** The GBS format. */
public final class GbsTarget implements Target {
  private static final int CLOCK = 1 << 22;
  private static final int MAX_TRACKS = 255;
  private static final int ORIGINAL_MODEL = 0;
  private static final int ADVANCE_MODEL = 3;

  @Override
  public String name() {
    return "GBS";
  }

  @Override
  public List<Set<ChipType>> sockets() {
    return List.of(Set.of(ChipType.GB));
  }

  @Override
  public int maxTracks() {
    return MAX_TRACKS;
  }

  @Override
  public HardwareFile export(Export export) {
    GbsWiring wiring = new GbsWiring();
    Song song = withoutAdvance(export, Retuning.retune(export, chip -> CLOCK));
    List<Take> takes = Recorder.record(export, song, wiring);
    takes.forEach(GbsLinker.TIMER::write);
    return Fitter.fit(export, takes, new GbsLinker(wiring, new GbsHeader(export, takes)));
  }

  /** An Advance that plays a Game Boy's program has only that machine's sound. */
  private static Song withoutAdvance(Export export, Song song) {
    int index = export.chips().get(0);
    List<Chip> chips = new ArrayList<>(song.chips());
    if (WavetableChips.GAME_BOY_MODEL.get(chips.get(index).flags()) != ADVANCE_MODEL) {
      return song;
    }
    export.warn(
        export.chipLabel(index)
            + " is not played as an Advance, so it loses wavetables of 64 steps and the wave"
            + " channel's volume of 75%");
    chips.set(
        index, chips.get(index).withFlag(WavetableChips.GAME_BOY_MODEL.key(), ORIGINAL_MODEL));
    return song.toBuilder().chips(chips).build();
  }
}
