package org.furkit.hardware.spc;

import java.util.Collections;
import java.util.List;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.program.FramePace;
import org.furkit.hardware.program.Take;

/**
 * Keeps the tempo with the SPC700's timer 0. The player adds its counts up, and a lane says how
 * many each tick lasts.
 *
 * @param divider how many steps of 125 microseconds make a count
 */
record Tempo(int divider) {
  /** It writes the first variable after the copy of the DSP's registers. */
  static final Lane TICK_LENGTH = new Lane("tempo", Dsp.REGISTERS, Lane.Kind.WORD);

  private static final double STEPS_PER_SECOND = 8000;
  private static final int MAX_COUNTS = 255;

  /** A count of 1 ms. Any shorter, and the timer's four bits could overflow during one lane. */
  private static final int USUAL_DIVIDER = 8;

  /** Returns the finest timer that can count the slowest tick, if it also suits the fastest. */
  static Tempo of(Take take) {
    double slowest = Collections.min(take.rates());
    int least = (int) Math.ceil(STEPS_PER_SECOND / slowest / MAX_COUNTS);
    int most = (int) Math.min(STEPS_PER_SECOND / FramePace.fastest(List.of(take)), 0xFF);
    return new Tempo(Math.max(USUAL_DIVIDER, Math.min(least, most)));
  }

  /** Adds the length of each tick to a take. */
  void write(Take take) {
    FramePace.write(List.of(take), TICK_LENGTH, STEPS_PER_SECOND / divider);
  }

  /** Returns enough counts for some time to pass, of which the first may come at once. */
  int countsIn(double seconds) {
    return (int) Math.ceil(seconds * STEPS_PER_SECOND / divider) + 1;
  }
}
