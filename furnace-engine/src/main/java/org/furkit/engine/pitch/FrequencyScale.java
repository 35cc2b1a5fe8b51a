package org.furkit.engine.pitch;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Compatibility.PitchMode;

/** For chips that add the register to a phase counter, so that a larger value sounds higher. */
public class FrequencyScale extends PitchScale {
  private final double unitsPerHertz;
  private final int detuneWeight;
  private final int slideUnit;
  private final Memo rounded = new Memo(steps -> Numbers.round(frequency(steps)));

  /**
   * A scale on which the register is {@code frequency * factor / clock}.
   *
   * @param detuneWeight the register units for two of detune, in {@link PitchMode#NON_LINEAR}
   * @param slideUnit the register units for one of slide speed, outside the linear mode
   */
  public FrequencyScale(
      Tuning tuning, double clock, double factor, int detuneWeight, int slideUnit) {
    super(tuning);
    this.unitsPerHertz = factor / clock;
    this.detuneWeight = detuneWeight;
    this.slideUnit = slideUnit;
  }

  /** The usual such scale, on which detune and slides count in the register's own units. */
  public FrequencyScale(Tuning tuning, double clock, double factor) {
    this(tuning, clock, factor, 2, 1);
  }

  /** The unrounded register value of a pitch given in fine steps from C-0. */
  public final double frequency(int steps) {
    return tuning.hertz(steps) * unitsPerHertz;
  }

  @Override
  public int register(Pitch pitch) {
    return tuning.isLinear()
        ? rounded.registerOf(pitch.steps())
        : detune(pitch.base(), pitch, detuneWeight);
  }

  /** Applies a pitch's detune and macro to a register value, outside the linear mode. */
  public final int detune(int base, Pitch pitch, int weight) {
    return tuning.mode() == PitchMode.PARTIAL
        ? tuning.bendFrequency(base, pitch)
        : base + ((pitch.detune() * weight) >> 1) + pitch.macroOffset();
  }

  @Override
  protected int slideUnit() {
    return slideUnit;
  }

  @Override
  protected int noteRegister(int steps) {
    return Numbers.truncate(frequency(steps));
  }
}
