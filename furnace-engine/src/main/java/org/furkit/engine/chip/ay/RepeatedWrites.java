package org.furkit.engine.chip.ay;

import java.util.Arrays;

/**
 * Furnace's export sends a tick's rendered writes once more when the next tick starts. This keeps
 * those of them that have an effect: the first, each channel's last level, and envelope restarts.
 */
final class RepeatedWrites {
  private static final int NOTHING = -1;

  private final int[] lastLevels = new int[Registers.CHANNELS];
  private final int[] levelCounts = new int[Registers.CHANNELS];
  private int firstTime = Integer.MAX_VALUE;
  private int firstChannel = NOTHING;
  private int firstLevel;
  private int restarts;
  private int shape;
  private int spared;

  void noteLevel(int at, int channel, int level) {
    if (at < firstTime) {
      firstTime = at;
      firstChannel = channel;
      firstLevel = level;
    }
    lastLevels[channel] = level;
    levelCounts[channel]++;
  }

  void noteRestart(int envelopeShape) {
    restarts++;
    shape = envelopeShape;
  }

  /** The writes so far that Furnace repeats and this does not. */
  int spared() {
    return spared;
  }

  void send(Registers registers) {
    if (firstChannel != NOTHING) {
      registers.write(Registers.LEVEL + firstChannel, firstLevel);
      levelCounts[firstChannel]--;
      for (int channel = 0; channel < Registers.CHANNELS; channel++) {
        if (levelCounts[channel] > 0) {
          registers.write(Registers.LEVEL + channel, lastLevels[channel]);
          spared += levelCounts[channel] - 1;
        }
      }
      Arrays.fill(levelCounts, 0);
      firstChannel = NOTHING;
      firstTime = Integer.MAX_VALUE;
    }
    for (; restarts > 0; restarts--) {
      registers.write(Registers.ENVELOPE_SHAPE, shape);
    }
  }
}
