package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;

/**
 * Finds how much of a file's trail it can do without.
 *
 * <p>A trail plays into the song's repeat, and then jumps to the same place in the first pass. If
 * the first pass's last ticks before that place would do to the chips just what the trail's last
 * ticks do, the file can jump so much earlier and sound the same.
 */
public final class TrailTrimmer {
  /** Each try goes over the whole log, and nearly all succeed by the second. */
  private static final int MAX_TRIES = 4;

  private TrailTrimmer() {}

  /**
   * Returns how many of a trail's ticks must stay.
   *
   * @param firstPass where each of the ticks that the trail repeats starts, and where the last ends
   * @param trail the same for the trail, which ends the log
   */
  public static int neededTicks(VgmLog log, int[] firstPass, int[] trail) {
    int ticks = trail.length - 1;
    int needed = 0;
    for (int tries = 0;
        tries < MAX_TRIES && needed < ticks && firstPass[ticks] <= trail[needed];
        tries++) {
      boolean[] dropped =
          Optimizer.judgeAlternatives(log, firstPass[needed], firstPass[ticks], trail[needed]);
      int alikeFrom = ticks;
      while (alikeFrom > needed
          && areAlike(log.events(), dropped, firstPass, trail, alikeFrom - 1)) {
        alikeFrom--;
      }
      if (alikeFrom == needed) {
        return needed;
      }
      // The verdicts after a tick that differs rested on it, so they are made again.
      needed = alikeFrom;
    }
    return ticks;
  }

  private static boolean areAlike(
      Events events, boolean[] dropped, int[] firstPass, int[] trail, int tick) {
    int first = firstPass[tick];
    int second = trail[tick];
    while (true) {
      first = nextKept(dropped, first, firstPass[tick + 1]);
      second = nextKept(dropped, second, trail[tick + 1]);
      if (first == firstPass[tick + 1] || second == trail[tick + 1]) {
        return first == firstPass[tick + 1] && second == trail[tick + 1];
      }
      if (!areAlike(events, events.get(first++), events.get(second++))) {
        return false;
      }
    }
  }

  /** A tick that is no whole number of samples is rounded now up, now down. */
  private static boolean areAlike(Events events, int first, int second) {
    if (Events.isWrite(first) || Events.isWrite(second)) {
      return first == second;
    }
    if (Events.isWait(first) || Events.isWait(second)) {
      return Events.isWait(first)
          && Events.isWait(second)
          && Math.abs(Events.samples(first) - Events.samples(second)) <= 1;
    }
    return events.command(first).equals(events.command(second));
  }

  private static int nextKept(boolean[] dropped, int from, int to) {
    int position = from;
    while (position < to && dropped[position]) {
      position++;
    }
    return position;
  }
}
