package org.furkit.engine.bus;

import java.util.ArrayList;
import java.util.List;

/** All the buses of one playback, which fall silent together while it seeks. */
public final class Buses {
  private final List<Bus> delayed = new ArrayList<>();
  private boolean seeking;

  /** Opens a bus whose values have {@code valueBits} bits. */
  public Bus open(ChipSink sink, int clock, int valueBits) {
    return new Bus(this, sink, clock, (1 << valueBits) - 1);
  }

  public boolean isSeeking() {
    return seeking;
  }

  public void setSeeking(boolean nowSeeking) {
    seeking = nowSeeking;
  }

  /** Ends the delays, which last for one tick. */
  public void endTick() {
    while (!delayed.isEmpty()) {
      delayed.remove(delayed.size() - 1).endDelay();
    }
  }

  void noteDelay(Bus bus) {
    delayed.add(bus);
  }
}
