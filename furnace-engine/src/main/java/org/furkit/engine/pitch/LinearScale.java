package org.furkit.engine.pitch;

/** For channels that count in fine steps of a semitone, whatever the song's pitch mode. */
public class LinearScale extends PitchScale {
  private final int slideUnit;

  /** A scale on which a slide of speed one covers {@code slideUnit} fine steps in a tick. */
  public LinearScale(Tuning tuning, int slideUnit) {
    super(tuning);
    this.slideUnit = slideUnit;
  }

  @Override
  public int register(Pitch pitch) {
    return pitch.steps();
  }

  @Override
  public final double semitones(Pitch pitch) {
    return (double) pitch.steps() / Tuning.STEPS_PER_SEMITONE;
  }

  @Override
  public final boolean slide(Pitch pitch, int step, int targetNote) {
    return pitch.approach(base(targetNote), step * slideUnit);
  }

  @Override
  protected final int noteRegister(int steps) {
    return steps;
  }
}
