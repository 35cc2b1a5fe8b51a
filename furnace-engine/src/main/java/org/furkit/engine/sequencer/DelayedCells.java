package org.furkit.engine.sequencer;

import java.util.Arrays;
import java.util.function.Consumer;

/** The cells that a note delay holds back, one for each channel at most. */
final class DelayedCells {
  private final Consumer<Cell> player;
  private final Cell[] cells;
  private final int[] ticksLeft;

  /** False only when none waits, which is so in most ticks. */
  private boolean any;

  DelayedCells(int channels, Consumer<Cell> player) {
    this.player = player;
    cells = new Cell[channels];
    ticksLeft = new int[channels];
  }

  void hold(Cell cell, int ticks) {
    cells[cell.channel] = cell;
    ticksLeft[cell.channel] = ticks;
    any = true;
  }

  void clear() {
    if (any) {
      Arrays.fill(ticksLeft, 0);
      any = false;
    }
  }

  /** Counts a tick, and plays those that are due. */
  void tick() {
    if (any) {
      playDue();
    }
  }

  private void playDue() {
    any = false;
    for (int channel = 0; channel < cells.length; channel++) {
      if (ticksLeft[channel] > 0 && --ticksLeft[channel] == 0) {
        player.accept(cells[channel]);
      }
      any |= ticksLeft[channel] > 0;
    }
  }
}
