package org.furkit.engine.chip.opm;

import org.furkit.core.common.Numbers;
import org.furkit.engine.math.Clocks;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.pitch.Tuning;

/** The YM2151 counts in semitones and their fractions, so it is linear in every pitch mode. */
final class KeyCodeScale extends PitchScale {
  private static final int SEMITONE = Tuning.STEPS_PER_SEMITONE;
  private static final int HIGHEST = 95 * SEMITONE - 1;
  private static final double STANDARD_PITCH = 440;

  private final double offset;
  private final int slideUnit;

  KeyCodeScale(Tuning tuning, int clock, int slideUnit) {
    super(tuning);
    this.slideUnit = slideUnit;
    offset =
        Numbers.round(steps(Clocks.NTSC / clock)) + steps(tuning.concertPitch() / STANDARD_PITCH);
  }

  /** The chip's octaves start at C sharp. */
  @Override
  public int register(Pitch pitch) {
    return Numbers.clamp(Numbers.truncate(pitch.steps() - SEMITONE + offset), 0, HIGHEST);
  }

  @Override
  public boolean slide(Pitch pitch, int step, int targetNote) {
    return pitch.approach(base(targetNote), step * slideUnit);
  }

  @Override
  protected int noteRegister(int steps) {
    return steps;
  }

  private static double steps(double ratio) {
    return StrictMath.log(ratio) / StrictMath.log(2) * 12 * SEMITONE;
  }
}
