package org.furkit.engine.pitch;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Compatibility.PitchMode;

/** For chips that divide their clock by the register, so that a larger value sounds lower. */
public class PeriodScale extends PitchScale {
  private static final double FOUR_OCTAVES_DOWN = 1.0 / 16;

  private final double clock;
  private final double divider;
  private final Memo rounded = new Memo(steps -> Numbers.round(period(steps)));

  /** A scale on which the period is {@code clock / divider / frequency}. */
  public PeriodScale(Tuning tuning, double clock, double divider) {
    super(tuning);
    this.clock = clock;
    this.divider = divider;
  }

  /** The unrounded period of a pitch given in fine steps from C-0. */
  public final double period(int steps) {
    return clock / (tuning.hertz(steps) * FOUR_OCTAVES_DOWN) / divider;
  }

  /** The frequency of a period, five octaves up: the rate at which a sample is in tune with it. */
  public final double hertz(double period) {
    return clock / divider / period / FOUR_OCTAVES_DOWN;
  }

  @Override
  public int register(Pitch pitch) {
    if (tuning.isLinear()) {
      return rounded.registerOf(pitch.steps());
    }
    return tuning.mode() == PitchMode.PARTIAL
        ? tuning.bendPeriod(pitch)
        : pitch.base() - pitch.detune() - pitch.macroOffset();
  }

  @Override
  protected int noteRegister(int steps) {
    return rounded.registerOf(steps);
  }
}
