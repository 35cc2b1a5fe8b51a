package org.furkit.hardware.program;

import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.hardware.HardwareFile.Peak;
import org.furkit.hardware.pack.Track;

/**
 * How much of the processor a program takes, as measured on an emulated one.
 *
 * @param lateTicks how many ticks take more than their budget
 * @param delay the largest share of a track's time by which such ticks put the player behind
 */
record Load(Peak peak, int lateTicks, double delay) {
  /** A player that works ahead may feel the jump to the loop for this long. */
  private static final int TICKS_AFTER_JUMP = 256;

  /** Plays every track, and on into its loop. */
  static Load measure(Linker linker, Linker.Program program, List<Take> takes, List<Track> tracks) {
    Peak peak = new Peak(0, 0, 0, 1);
    int lateTicks = 0;
    double delay = 0;
    for (int index = 0; index < takes.size(); index++) {
      Take take = takes.get(index);
      Track track = tracks.get(index);
      IntSupplier player = program.start(index);
      double seconds = 0;
      long behind = 0;
      long mostBehind = 0;
      int tick = 0;
      for (int played = 0; played < track.end() + TICKS_AFTER_JUMP; played++) {
        tick = tick + 1 < track.end() ? tick + 1 : track.loopStart();
        int period = linker.period(take, tick);
        int budget = linker.ownsProcessor() ? period : Linker.budget(period);
        Peak now = new Peak(take.subsong(), played, player.getAsInt(), budget);
        peak = share(now) > share(peak) ? now : peak;
        seconds += 1 / take.rates().get(tick);
        int excess = now.cycles() - budget;
        lateTicks += excess > 0 ? 1 : 0;
        if (excess > 0 || linker.ownsProcessor()) {
          behind = Math.max(0, behind + excess);
          mostBehind = Math.max(mostBehind, behind);
        }
      }
      delay = Math.max(delay, mostBehind / seconds / linker.clock());
    }
    return new Load(peak, lateTicks, delay);
  }

  private static double share(Peak peak) {
    return (double) peak.cycles() / peak.budget();
  }
}
