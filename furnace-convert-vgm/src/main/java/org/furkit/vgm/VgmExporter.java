package org.furkit.vgm;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Song;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.DryRun;
import org.furkit.engine.sequencer.Score;
import org.furkit.engine.state.PlaybackState;
import org.furkit.vgm.export.Export;
import org.furkit.vgm.export.Recorder;
import org.furkit.vgm.file.VgmLog;

/** Turns songs into VGM files. Its methods may be called from several threads at once. */
public final class VgmExporter {
  private VgmExporter() {}

  /**
   * Returns a song's VGM file. The same song and options always give the same bytes. A development
   * build's song is {@linkplain Furnace#downgrade downgraded} first.
   *
   * @param warnings is told of each thing that is left out or approximated
   * @throws FurnaceException if nothing can be exported, the options do not suit the song, or the
   *     song is past a limit
   */
  public static byte[] export(Song song, VgmOptions options, Consumer<String> warnings) {
    return Export.run(PlaybackState.playable(song, warnings), options, warnings);
  }

  /**
   * Returns how long a subsong plays, whatever its chips.
   *
   * @throws FurnaceException if there is no such subsong, or it is past the limit on length
   */
  public static PlayTime playTime(Song song, int subsong) {
    Song released = Furnace.downgrade(song).file();
    DryRun pass = DryRun.of(new Score(released, subsong), new Tuning(released), VgmLog.SAMPLE_RATE);
    boolean loops = pass.loopStart() != DryRun.NO_LOOP;
    return new PlayTime(
        VgmLog.duration(pass.samples()),
        loops ? Optional.of(VgmLog.duration(pass.loopStart())) : Optional.empty());
  }

  /** Returns the chips that one VGM file can hold, as places in the song's list from 0. */
  public static List<Integer> exportableChips(Song song) {
    return List.copyOf(Recorder.chipsThatFit(Furnace.downgrade(song).file()));
  }
}
