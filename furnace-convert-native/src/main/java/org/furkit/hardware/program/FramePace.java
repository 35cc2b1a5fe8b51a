package org.furkit.hardware.program;

import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.hardware.pack.Lane;

/**
 * Keeps the tempo on a machine that calls the player at one fixed rate. A lane tells the player how
 * long each tick lasts, in 256ths of a call, and the player carries the fraction over.
 */
public final class FramePace {
  private static final int UNITS = 256;
  private static final int MAX_CALLS = 255;

  private FramePace() {}

  /** Returns the highest tick rate. A player must be called at least so often, or nearly. */
  public static double fastest(List<Take> takes) {
    double fastest = 0;
    for (Take take : takes) {
      for (double rate : take.rates()) {
        fastest = Math.max(fastest, rate);
      }
    }
    return fastest;
  }

  /**
   * Writes the length of every tick to a lane of one word. No tick is shorter than one call.
   *
   * @throws FurnaceException if a tick lasts too many calls to count
   */
  public static void write(List<Take> takes, Lane lane, double callsPerSecond) {
    for (Take take : takes) {
      for (int tick = 1; tick < take.ticks(); tick++) {
        double calls = Math.max(1, callsPerSecond / take.rates().get(tick));
        if (calls > MAX_CALLS) {
          throw new FurnaceException(
              "tick "
                  + (tick - 1)
                  + " of subsong "
                  + take.subsong()
                  + " is too long: the slowest tick may last "
                  + MAX_CALLS
                  + " times as long as the fastest");
        }
        take.recording().writeWord(tick, lane, (int) Math.round(calls * UNITS));
      }
    }
  }
}
