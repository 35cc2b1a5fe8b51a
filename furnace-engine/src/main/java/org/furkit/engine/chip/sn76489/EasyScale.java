package org.furkit.engine.chip.sn76489;

import org.furkit.core.common.Numbers;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.Tuning;

/**
 * Furnace's "easy period to note mapping". The shortest periods are more than a semitone apart, so
 * at the top of the scale each note simply takes the next one. It makes noise easy to tune.
 */
class EasyScale extends PeriodScale {
  private static final int SEMITONE = Tuning.STEPS_PER_SEMITONE;
  private static final int NOT_EASY = Integer.MIN_VALUE;
  private static final int LAST_TRUE_PERIOD = 16;
  private static final int T6W28_LAST_TRUE_PERIOD = 13;
  private static final int T6W28_LAST_TRUE_NOTE = 107;

  private final int lastTruePeriod;
  private final int lastTrueNote;
  private final int lastTrueStep;

  private EasyScale(Tuning tuning, int clock, double divider, int period, int note, int step) {
    super(tuning, clock, divider);
    lastTruePeriod = period;
    lastTrueNote = note;
    lastTrueStep = step;
  }

  /** The SN76489's scale, which turns at the note that has period 16. */
  static EasyScale forSn76489(Tuning tuning, int clock, double divider) {
    double hertz = clock / (LAST_TRUE_PERIOD * divider);
    double logRatio = StrictMath.log(hertz / (tuning.concertPitch() / 16));
    int note = Numbers.round(12 * logRatio / StrictMath.log(2)) - 3;
    int step = Numbers.round(12 * SEMITONE * logRatio / StrictMath.log(2)) - 3 * SEMITONE;
    return new EasyScale(tuning, clock, divider, LAST_TRUE_PERIOD, note, step + SEMITONE / 2);
  }

  /** The T6W28's scale, which turns at B-8 whatever the clock, and there ignores arpeggios. */
  static EasyScale forT6w28(Tuning tuning, int clock, double divider) {
    int turn = T6W28_LAST_TRUE_NOTE * SEMITONE;
    return new EasyScale(
        tuning, clock, divider, T6W28_LAST_TRUE_PERIOD, T6W28_LAST_TRUE_NOTE, turn + SEMITONE / 2) {
      @Override
      int stepsIfEasy(Pitch pitch) {
        int steps = pitch.base() + pitch.detune() + pitch.macroOffset();
        return steps > turn ? steps : NOT_EASY;
      }
    };
  }

  @Override
  public int base(int note) {
    boolean easy = !tuning.isLinear() && note > lastTrueNote;
    return easy ? Math.max(0, lastTruePeriod - (note - lastTrueNote)) : super.base(note);
  }

  @Override
  public int register(Pitch pitch) {
    int steps = tuning.isLinear() ? stepsIfEasy(pitch) : NOT_EASY;
    return steps == NOT_EASY
        ? super.register(pitch)
        : Math.max(0, (lastTruePeriod * SEMITONE - (steps - lastTrueStep)) / SEMITONE);
  }

  /** A pitch in fine steps if it is above the turn. */
  int stepsIfEasy(Pitch pitch) {
    int steps = pitch.isFixed() ? pitch.arpeggio() * SEMITONE : pitch.steps();
    return steps > lastTrueStep ? steps : NOT_EASY;
  }
}
