package org.furkit.engine.sequencer;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.sequencer.Sequencer.Progress;

/**
 * One silent pass through a subsong, which tells how long it is.
 *
 * @param ticks the ticks until it stops or starts to repeat
 * @param loopTick the first tick of the row that the repeat starts with, 0 if the pass never plays
 *     that row, or {@link #NO_LOOP}
 * @param samples the time until it stops or starts to repeat
 * @param loopStart the time of {@code loopTick}, or {@link #NO_LOOP}
 */
public record DryRun(int ticks, int loopTick, long samples, long loopStart) {
  /** The {@link #loopTick} and {@link #loopStart} of a song that stops. */
  public static final int NO_LOOP = -1;

  /** The longest song, in hours. */
  public static final int MAX_HOURS = 2;

  /** The most ticks in a song: {@link #MAX_HOURS} at 400 Hz, or an hour at 800 Hz. */
  public static final int MAX_TICKS = MAX_HOURS * 3600 * 400;

  /**
   * Plays a subsong through.
   *
   * @throws FurnaceException if it is longer than the limits
   */
  public static DryRun of(Score score, Tuning tuning, int sampleRate) {
    TickClock clock = new TickClock(sampleRate);
    Sequencer sequencer = new Sequencer(score, clock, tuning, new Silence(score.channelCount()));
    long samples = 0;
    int[] firstTicks = new int[Score.position(score.orderCount(), 0)];
    BitSet seen = new BitSet();
    long[] firstSamples = new long[firstTicks.length];
    for (int tick = 0; tick <= MAX_TICKS && samples <= MAX_HOURS * 3600L * sampleRate; tick++) {
      Progress progress = sequencer.tick();
      if (progress == Progress.STOPPED) {
        return new DryRun(tick, NO_LOOP, samples, NO_LOOP);
      }
      int position = Score.position(sequencer.order(), sequencer.row());
      if (progress == Progress.LOOPED) {
        return new DryRun(tick, firstTicks[position], samples, firstSamples[position]);
      }
      if (sequencer.startedRow() && !seen.get(position)) {
        seen.set(position);
        firstTicks[position] = tick;
        firstSamples[position] = samples;
      }
      samples += clock.tickSamples();
    }
    throw new FurnaceException(
        "the song neither ends nor loops within the limit of "
            + MAX_HOURS
            + " hours or "
            + MAX_TICKS
            + " ticks; check its speeds, tick rate and virtual tempo");
  }

  private record Silence(int channelCount) implements Ensemble {
    @Override
    public List<Voice> reset() {
      return Collections.nCopies(channelCount, Voice.SILENT);
    }

    @Override
    public void tick() {}

    @Override
    public void beginSeek() {}

    @Override
    public void endSeek() {}
  }
}
