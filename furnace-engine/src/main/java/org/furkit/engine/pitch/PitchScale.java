package org.furkit.engine.pitch;

import org.furkit.core.common.Numbers;

/** How one kind of channel counts pitch. A chip with an unusual way overrides the part that is. */
public abstract class PitchScale {
  /** Beyond every register. A legato note gets there by adding the flag of a fixed arpeggio. */
  private static final int FAR_NOTE = 1 << 20;

  protected final Tuning tuning;

  protected PitchScale(Tuning tuning) {
    this.tuning = tuning;
  }

  /** The value that a note starts from and that slides move: fine steps, or register units. */
  public int base(int note) {
    return tuning.isLinear()
        ? note * Tuning.STEPS_PER_SEMITONE
        : noteRegister(Numbers.clamp(note, -FAR_NOTE, FAR_NOTE) * Tuning.STEPS_PER_SEMITONE);
  }

  /** The register value for a pitch with everything applied, before the chip's own limits. */
  public abstract int register(Pitch pitch);

  /** Moves a pitch towards a note, and returns whether it has arrived. */
  public boolean slide(Pitch pitch, int step, int targetNote) {
    return pitch.approach(base(targetNote), tuning.isLinear() ? step : step * slideUnit());
  }

  /** The register units that a slide of speed one covers in a tick, outside the linear mode. */
  protected int slideUnit() {
    return 1;
  }

  /** The register value of a plain note, given in fine steps, outside the linear mode. */
  protected abstract int noteRegister(int steps);
}
