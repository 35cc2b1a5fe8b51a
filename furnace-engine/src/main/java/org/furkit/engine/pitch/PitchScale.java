package org.furkit.engine.pitch;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Note;

/** How one kind of channel counts pitch. A chip with an unusual way overrides the part that is. */
public abstract class PitchScale {
  /** Beyond every register. A legato note gets there by adding the flag of a fixed arpeggio. */
  private static final int FAR_NOTE = 1 << 20;

  private static final int MIDDLE_C = 48;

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

  /**
   * A pitch in semitones from C-0. Outside the linear mode, that is the place of its register value
   * between those of two notes.
   */
  public double semitones(Pitch pitch) {
    if (tuning.isLinear()) {
      return ((double) pitch.steps() - base(0)) / Tuning.STEPS_PER_SEMITONE;
    }
    int register = register(pitch);
    int note = Numbers.clamp(pitch.note() + pitch.transposition(), Note.LOWEST, Note.HIGHEST);
    boolean rises = base(MIDDLE_C + 1) > base(MIDDLE_C);
    int direction = (register > base(note)) == rises ? 1 : -1;
    for (;
        base(note) != register
            && note + direction >= Note.LOWEST
            && note + direction <= Note.HIGHEST;
        note += direction) {
      double share =
          ((double) register - base(note)) / ((double) base(note + direction) - base(note));
      if (share > 0 && share < 1) {
        return note + direction * share;
      }
    }
    return note;
  }

  /** The register units that a slide of speed one covers in a tick, outside the linear mode. */
  protected int slideUnit() {
    return 1;
  }

  /** The register value of a plain note, given in fine steps, outside the linear mode. */
  protected abstract int noteRegister(int steps);
}
