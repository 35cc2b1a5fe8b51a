package org.furkit.engine.sequencer;

/** Something that is due after a number of ticks. */
final class Countdown {
  private int ticksLeft;

  void start(int ticks) {
    ticksLeft = ticks;
  }

  void cancel() {
    ticksLeft = 0;
  }

  int left() {
    return ticksLeft;
  }

  boolean isRunning() {
    return ticksLeft > 0;
  }

  /** Counts one tick, and returns whether it was the last. */
  boolean expires() {
    return ticksLeft > 0 && --ticksLeft == 0;
  }
}
