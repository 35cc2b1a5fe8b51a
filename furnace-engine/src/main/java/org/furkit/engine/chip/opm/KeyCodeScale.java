package org.furkit.engine.chip.opm;

import org.furkit.core.chip.Clocks;
import org.furkit.core.common.Numbers;
import org.furkit.engine.pitch.LinearScale;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.Tuning;

/** The YM2151 counts in semitones and their fractions, so it is linear in every pitch mode. */
final class KeyCodeScale extends LinearScale {
  private static final int SEMITONE = Tuning.STEPS_PER_SEMITONE;
  private static final int HIGHEST = 95 * SEMITONE - 1;
  private static final double STANDARD_PITCH = 440;

  private final double offset;

  KeyCodeScale(Tuning tuning, int clock, int slideUnit) {
    super(tuning, slideUnit);
    offset =
        Numbers.round(steps(Clocks.NTSC / clock)) + steps(tuning.concertPitch() / STANDARD_PITCH);
  }

  /** The chip's octaves start at C sharp. */
  @Override
  public int register(Pitch pitch) {
    return Numbers.clamp(Numbers.truncate(pitch.steps() - SEMITONE + offset), 0, HIGHEST);
  }

  private static double steps(double ratio) {
    return StrictMath.log(ratio) / StrictMath.log(2) * 12 * SEMITONE;
  }
}
