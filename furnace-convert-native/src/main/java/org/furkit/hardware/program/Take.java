package org.furkit.hardware.program;

import java.util.List;
import org.furkit.hardware.pack.Recording;
import org.furkit.hardware.pack.Track;

/**
 * One recorded subsong. Tick 0 sets the chips up, so the song's own ticks count from 1.
 *
 * @param rates for each tick, how many like it fill a second
 * @param loopTarget the tick of the first pass that the song goes back to; for a song that stops,
 *     the same as {@code repeat}
 * @param repeat the first tick of the repeat, which lasts to the end; for a song that stops, an
 *     empty tick after the one that silences it
 * @param seconds how long the first pass plays
 */
public record Take(
    int subsong,
    Recording recording,
    List<Double> rates,
    int loopTarget,
    int repeat,
    double seconds) {
  /** The share of the repeat that a {@linkplain #shortTrack short track} keeps. */
  private static final int TRAIL_DIVISOR = 8;

  public int ticks() {
    return rates.size();
  }

  public boolean loops() {
    return loopTarget != repeat;
  }

  /** Returns the tick that is played after another. */
  public int after(int tick) {
    return tick + 1 < ticks() ? tick + 1 : repeat;
  }

  /** Returns the first pass, and the whole repeat as the loop. */
  Track track() {
    return new Track(recording, repeat, ticks());
  }

  /** Returns a track that plays only the start of the repeat, and then rejoins the first pass. */
  Track shortTrack() {
    int trail = Math.min(repeat - loopTarget, ticks() - repeat) / TRAIL_DIVISOR;
    return loops() ? new Track(recording, loopTarget + trail, repeat + trail) : track();
  }
}
