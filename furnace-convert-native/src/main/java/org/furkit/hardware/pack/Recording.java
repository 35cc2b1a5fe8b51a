package org.furkit.hardware.pack;

import java.util.HashMap;
import java.util.Map;

/** Collects the writes of one subsong, tick by tick and lane by lane. */
public final class Recording {
  private final Map<Lane, Writes> lanes = new HashMap<>();
  private int ticks;

  /** Adds a write to the open tick. Only the value's low byte counts. */
  public void write(Lane lane, int offset, int value) {
    write(ticks, lane, offset, value);
  }

  /** Adds a write to any tick that is not before the lane's latest write. */
  public void write(int tick, Lane lane, int offset, int value) {
    int highest =
        switch (lane.kind()) {
          case BYTE -> 0;
          case WORD, SWEEP -> 1;
          case ORDERED, TABLE, MEMORY -> Lane.MAX_OFFSET;
        };
    if (offset < 0 || offset > highest) {
      throw new IllegalArgumentException(lane + " has no offset " + offset);
    }
    lanes.computeIfAbsent(lane, unused -> new Writes()).add(tick, offset, value & 0xFF);
  }

  /** Adds the writes of a 16-bit number, at offsets 0 and 1. */
  public void writeWord(int tick, Lane lane, int value) {
    write(tick, lane, 0, value);
    write(tick, lane, 1, value >> 8);
  }

  /** Closes the open tick, and opens the next. */
  public void endTick() {
    ticks++;
  }

  /** Returns the number of closed ticks, which is also the number of the open one. */
  public int ticks() {
    return ticks;
  }

  /** Returns whether anything is written to a lane. */
  public boolean uses(Lane lane) {
    return lanes.containsKey(lane);
  }

  Writes writes(Lane lane) {
    return lanes.getOrDefault(lane, new Writes());
  }
}
