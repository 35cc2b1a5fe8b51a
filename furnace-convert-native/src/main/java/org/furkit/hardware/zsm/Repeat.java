package org.furkit.hardware.zsm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.furkit.engine.Player;
import org.furkit.engine.Writes;

/**
 * Makes the loop right for its repeats. The YM2151's driver loads an instrument only if the channel
 * has another, so a note that needs no loading after the intro may need it after the song's end.
 * This plays the second pass beside the first, and adds those of its writes that leave the first
 * pass as it is.
 */
final class Repeat {
  private static final int UNKNOWN = -1;

  private final Player second;
  private final IntPredicate isFm;
  private final int[] firstPassValues = new int[FmChannels.REGISTERS];

  /** Takes a fresh player of a song that loops, and what tells the YM2151 among its chips. */
  Repeat(Player fresh, IntPredicate isFm) {
    this.second = fresh;
    this.isFm = isFm;
    Arrays.fill(firstPassValues, UNKNOWN);
    for (int tick = 0; tick < second.length(); tick++) {
      second.next();
    }
  }

  /** Takes note of a tick of the first pass. */
  void follow(Writes writes) {
    for (int i = writes.setupCount(); i < writes.size(); i++) {
      if (isFm.test(writes.chip(i))) {
        firstPassValues[writes.register(i)] = writes.value(i);
      }
    }
  }

  /** Plays the tick that repeats the one just followed, and passes on its writes that agree. */
  void addTick(FmChannels fm) {
    if (!second.next()) {
      return;
    }
    Writes writes = second.writes();
    for (int i = 0; i < writes.size(); i++) {
      int register = writes.register(i);
      if (isFm.test(writes.chip(i))
          && register >= FmChannels.FIRST_OF_A_CHANNEL
          && firstPassValues[register] == writes.value(i)) {
        fm.write(register, writes.value(i));
      }
    }
  }
}
