package org.furkit.vgm.export.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Song;
import org.furkit.engine.state.PlaybackState;
import org.furkit.engine.state.Settings;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.tick.TickBuffer;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;

/** What all the chips of one export share: the log, the warnings, and the engine's state. */
public final class Recording {
  /** How samples reach the chips that have no sample memory. */
  public enum Pcm {
    STREAMS,
    /** Streams, until an adapter throws a {@link NeedsRenderingException}. */
    STREAMS_IF_LOSSLESS,
    WRITES
  }

  private static final int UNITY_VOLUME = 256;
  private static final int VOLUME_STEPS_PER_DOUBLING = 32;

  private final Pcm pcm;
  private final PlaybackState playback;
  private final VgmLog log = new VgmLog();
  private final TickBuffer buffer;
  private final List<String> warnings = new ArrayList<>();
  private int volumeSum;
  private int volumeCount;

  /** Starts an export with an empty log. */
  public Recording(Song song, VgmOptions options, Pcm pcm) {
    this.pcm = pcm;
    Settings settings = new Settings(options.playerRate(), pcm == Pcm.WRITES, true, Set.of());
    playback = new PlaybackState(song, options.subsong(), settings, warnings::add);
    buffer =
        new TickBuffer(
            log, song.samples(), playback.samples()::forConversion, options.playerRate());
  }

  public PlaybackState playback() {
    return playback;
  }

  public VgmLog log() {
    return log;
  }

  public TickBuffer buffer() {
    return buffer;
  }

  /** The warnings so far, each once. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Players even out the chips' volumes, so the file's own volume puts their average back. */
  public void setMasterVolume() {
    double factor =
        playback.song().masterVolume()
            * (double) volumeSum
            / (UNITY_VOLUME * Math.max(1, volumeCount));
    double doublings = StrictMath.log(factor) / StrictMath.log(2);
    log.setVolume(Numbers.truncate(VOLUME_STEPS_PER_DOUBLING * doublings));
  }

  Pcm pcm() {
    return pcm;
  }

  /** Lists a chip's mixer volume times a gain, or with {@code ssg} that of its built-in SSG. */
  void listVolume(VgmChip kind, boolean second, boolean ssg, float volume, double gain) {
    double level = Math.min(Math.abs(volume) * (double) UNITY_VOLUME * gain, ChipVolume.MAX);
    log.addChipVolume(new ChipVolume(kind, second, ssg, (int) level));
    volumeSum += (int) (level / gain);
    volumeCount++;
  }
}
