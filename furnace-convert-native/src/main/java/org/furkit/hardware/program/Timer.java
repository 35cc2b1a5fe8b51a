package org.furkit.hardware.program;

import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.hardware.pack.Lane;

/**
 * Keeps the tempo with a timer whose period the player can change. In each tick, lanes tell the
 * player the next tick's period less one, and how many more periods than one this tick lasts.
 *
 * @param clock the cycles in a second
 * @param variables the player's address for the word and the byte that the lanes write
 */
public record Timer(int clock, int variables) {
  private static final int MAX_PERIOD = 0x10000;
  private static final int MAX_CALLS = 255;

  public List<Lane> lanes() {
    return List.of(nextPeriod(), extraCalls());
  }

  /** Returns the cycles between the calls during a tick. */
  public int period(Take take, int tick) {
    return Math.max(1, (int) Math.round(cycles(take, tick) / calls(take, tick)));
  }

  /** Adds each tick's timing to a take. */
  public void write(Take take) {
    for (int tick = 0; tick < take.ticks(); tick++) {
      take.recording().writeWord(tick, nextPeriod(), period(take, take.after(tick)) - 1);
      take.recording().write(tick, extraCalls(), 0, tick == 0 ? 0 : calls(take, tick) - 1);
    }
  }

  private Lane nextPeriod() {
    return new Lane("tempo", variables, Lane.Kind.WORD);
  }

  private Lane extraCalls() {
    return new Lane("tempo", variables + 2, Lane.Kind.BYTE);
  }

  private double cycles(Take take, int tick) {
    return clock / take.rates().get(tick);
  }

  private int calls(Take take, int tick) {
    double calls = Math.ceil(cycles(take, tick) / MAX_PERIOD);
    if (calls > MAX_CALLS) {
      throw new FurnaceException(
          "tick " + (tick - 1) + " of subsong " + take.subsong() + " is too long for the timer");
    }
    return (int) calls;
  }
}
