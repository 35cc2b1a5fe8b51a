package org.furkit.vgm.chip;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Song;
import org.furkit.vgm.chip.bus.Output;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.playback.Score;
import org.furkit.vgm.playback.TickClock;
import org.furkit.vgm.playback.pitch.Tuning;

/** What all the chips of one export share. */
public final class Session {
  /** How samples reach the chips that have no sample memory. */
  public enum Pcm {
    STREAMS,
    /** Streams, until a driver throws a {@link NeedsRenderingException}. */
    STREAMS_IF_LOSSLESS,
    WRITES
  }

  static final int UNITY_VOLUME = 256;
  private static final int VOLUME_STEPS_PER_DOUBLING = 32;

  private final Song song;
  private final Score score;
  private final Pcm pcm;
  private final Tuning tuning;
  private final SongSamples samples;
  private final TickClock clock;
  private final VgmLog log = new VgmLog();
  private final Output output;
  private final Set<String> warnings = new LinkedHashSet<>();
  private int volumeSum;
  private int volumeCount;

  /** Starts an export for a player that takes {@code playerRate} of VGM's samples a second. */
  public Session(Song song, Score score, Pcm pcm, int playerRate) {
    this.song = song;
    this.score = score;
    this.pcm = pcm;
    tuning = new Tuning(song);
    samples = new SongSamples(song.samples());
    clock = new TickClock(playerRate);
    output = new Output(log, song.samples(), samples::forConversion, playerRate);
  }

  public Song song() {
    return song;
  }

  public Score score() {
    return score;
  }

  public Pcm pcm() {
    return pcm;
  }

  public Tuning tuning() {
    return tuning;
  }

  public TickClock clock() {
    return clock;
  }

  public VgmLog log() {
    return log;
  }

  /** The warnings so far, each once. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  SongSamples samples() {
    return samples;
  }

  Output output() {
    return output;
  }

  /** Adds a warning, unless it has been given already. */
  public void warn(String message) {
    warnings.add(message);
  }

  void countVolume(int level) {
    volumeSum += level;
    volumeCount++;
  }

  /** Players even out the chips' volumes, so the file's own volume puts their average back. */
  void setMasterVolume() {
    double factor =
        song.masterVolume() * (double) volumeSum / (UNITY_VOLUME * Math.max(1, volumeCount));
    double doublings = StrictMath.log(factor) / StrictMath.log(2);
    log.setVolume(Numbers.truncate(VOLUME_STEPS_PER_DOUBLING * doublings));
  }
}
