package org.furkit.engine.state;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.furkit.core.DowngradeResult;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.Loss;
import org.furkit.core.model.Song;
import org.furkit.engine.bus.Buses;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.Score;
import org.furkit.engine.sequencer.TickClock;

/** What all the chips share while one subsong of a song of format 232 plays. */
public final class PlaybackState {
  private final Song song;
  private final Score score;
  private final Settings settings;
  private final Tuning tuning;
  private final SongSamples samples;
  private final TickClock clock;
  private final Buses buses = new Buses();
  private final Consumer<String> warnings;
  private final Set<String> given = new HashSet<>();

  /**
   * The state before the first tick.
   *
   * @throws FurnaceException if the song has no such subsong
   */
  public PlaybackState(Song song, int subsong, Settings settings, Consumer<String> warnings) {
    this.song = song;
    this.settings = settings;
    this.warnings = warnings;
    score = new Score(song, subsong);
    tuning = new Tuning(song);
    samples = new SongSamples(song.samples());
    clock = new TickClock(settings.sampleRate());
  }

  /** A song in format 232, with a warning of each audible thing that this loses. */
  public static Song playable(Song song, Consumer<String> warnings) {
    DowngradeResult<Song> released = Furnace.downgrade(song);
    for (Loss loss : released.losses()) {
      if (loss.audible()) {
        warnings.accept(loss.toString());
      }
    }
    return released.file();
  }

  public Song song() {
    return song;
  }

  public Score score() {
    return score;
  }

  public Settings settings() {
    return settings;
  }

  public Tuning tuning() {
    return tuning;
  }

  public SongSamples samples() {
    return samples;
  }

  public TickClock clock() {
    return clock;
  }

  public Buses buses() {
    return buses;
  }

  /** Gives a warning, unless it has been given already. */
  public void warn(String message) {
    if (given.add(message)) {
      warnings.accept(message);
    }
  }
}
