package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Ints;

/** How many ticks each row lasts: speeds, grooves, time base and virtual tempo. */
final class Tempo {
  private static final int MAX_CREDIT = 1023;

  private final Score score;
  private final Rules rules;
  private int[] speeds = {};
  private int step;
  private int nextSpeed;
  private int numerator;
  private int denominator;
  private int arpeggioSpeed = 1;
  private int ticksLeft = 1;

  /** Virtual tempo: each real tick earns the numerator, and a row's tick costs the denominator. */
  private int credit;

  Tempo(Score score, Rules rules) {
    this.score = score;
    this.rules = rules;
  }

  /** Goes back to the subsong's own speeds, while the current row runs on. */
  void reset() {
    speeds = score.speeds().toArray();
    nextSpeed = speeds[0];
    numerator = score.virtualTempoNumerator();
    denominator = score.virtualTempoDenominator();
  }

  /** Also forgets how far the speed pattern had come, and the arpeggio speed. */
  void rewind() {
    step = 0;
    arpeggioSpeed = 1;
  }

  /** The speed of the row that is being read, as delays and cuts see it. */
  int nextSpeed() {
    return nextSpeed;
  }

  int ticksLeft() {
    return ticksLeft;
  }

  int arpeggioSpeed() {
    return arpeggioSpeed;
  }

  /** Runs the effect if it changes a speed. */
  void effect(int code, int value) {
    if (code == Effects.GROOVE_OR_SPEED && score.grooveCount() > 0) {
      selectGroove(value);
    } else if (value > 0) {
      switch (code) {
        case Effects.GROOVE_OR_SPEED -> speeds[0] = value;
        case Effects.SPEED ->
            speeds[speeds.length == 2 && score.grooveCount() == 0 ? 1 : 0] = value;
        case Effects.VIRTUAL_TEMPO_NUMERATOR -> numerator = value;
        case Effects.VIRTUAL_TEMPO_DENOMINATOR -> denominator = value;
        default -> {}
      }
    }
  }

  void setArpeggioSpeed(int ticks) {
    if (ticks > 0) {
      arpeggioSpeed = ticks;
    }
  }

  /**
   * Counts a tick, and returns whether a row starts on it. A seek does not wait for slow tempos.
   */
  boolean startsRow(boolean seeking) {
    credit += seeking ? Math.max(numerator, denominator) : numerator;
    boolean due = false;
    while (!due && credit >= denominator) {
      credit -= denominator;
      due = --ticksLeft <= 0;
    }
    return due;
  }

  /** Keeps a tempo too fast to follow from piling up. */
  void limitCredit() {
    credit = Math.min(credit, MAX_CREDIT);
  }

  /** Whether the coming tick will start a row. */
  boolean isRowDue() {
    return ticksLeft <= (credit + numerator) / Math.max(1, denominator);
  }

  /** Sets the length of the row that has just been read, given the position after it. */
  void timeRow(int nextOrder, int nextRow) {
    int speed;
    if (rules.has(CompatFlag.BROKEN_SPEED_SEL)) {
      // DefleMask picks between two speeds by the row's number, counted through odd patterns.
      int parity = (nextRow + (score.patternLength() & nextOrder)) & 1;
      speed = speeds[Math.min(1 - parity, speeds.length - 1)];
      nextSpeed = speeds[Math.min(parity, speeds.length - 1)];
    } else {
      // A reset keeps the step, which may then point at a slot that is not in use.
      speed = step < speeds.length ? speeds[step] : score.spareSpeed(step);
      step = step + 1 < speeds.length ? step + 1 : 0;
      nextSpeed = speeds[step];
    }
    ticksLeft = speed * score.timeBase();
  }

  private void selectGroove(int number) {
    if (number < score.grooveCount()) {
      Ints groove = score.groove(number);
      speeds = groove.toArray();
      step = 0;
    }
  }
}
