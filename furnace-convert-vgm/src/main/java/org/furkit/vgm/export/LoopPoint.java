package org.furkit.vgm.export;

import java.util.Arrays;
import org.furkit.engine.sequencer.Score;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.sequencer.Sequencer.Progress;

/**
 * Finds the tick that a song loops to, as it is played or as Furnace's export has it. They differ
 * where, for instance, the last order breaks to a later row of the first.
 */
final class LoopPoint {
  static final int NONE = -1;

  private final Sequencer sequencer;
  private final boolean asPlayed;

  /** For each {@link Score#position}, the tick in which its row first started. */
  private final int[] firstTicks;

  private int tick = NONE;

  LoopPoint(Sequencer sequencer, Score score, boolean asPlayed) {
    this.sequencer = sequencer;
    this.asPlayed = asPlayed;
    firstTicks = new int[asPlayed ? Score.position(score.orderCount(), 0) : 0];
    Arrays.fill(firstTicks, NONE);
  }

  /** The tick of the first pass that the repeat starts with, or {@link #NONE} until it is known. */
  int tick() {
    return tick;
  }

  /** Plays a tick. A repeat that starts on a row which has not been heard is no loop yet. */
  Progress play(int now) {
    if (!asPlayed) {
      tick = tick == NONE && sequencer.isAtLoopPoint() ? now : tick;
      return sequencer.tick();
    }
    Progress progress = sequencer.tick();
    if (tick != NONE || progress == Progress.STOPPED || !sequencer.startedRow()) {
      return progress;
    }
    int position = Score.position(sequencer.order(), sequencer.row());
    if (firstTicks[position] == NONE) {
      firstTicks[position] = now;
      return Progress.PLAYING;
    }
    tick = progress == Progress.LOOPED ? firstTicks[position] : NONE;
    return progress;
  }
}
