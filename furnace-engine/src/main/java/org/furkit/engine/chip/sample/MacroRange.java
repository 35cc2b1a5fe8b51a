package org.furkit.engine.chip.sample;

import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;

/**
 * The range of a sample channel's volume macro. The generic sample instrument's is the same on
 * every chip, and any other's is that of the chip's volume.
 */
public final class MacroRange {
  /** The loudest value of a generic sample instrument's volume macro. */
  public static final int GENERIC = 64;

  private final int own;
  private boolean generic = true;

  /** A range for a channel whose own instruments have macros up to {@code own}. */
  public MacroRange(int own) {
    this.own = own;
  }

  /** Takes the instrument of a new note. */
  public void follow(Instrument instrument) {
    generic = instrument.type() == InstrumentType.SAMPLE;
  }

  /** Whether the note's instrument is a generic sample. */
  public boolean isGeneric() {
    return generic;
  }

  /** The loudest value of the note's volume macro. */
  public int max() {
    return generic ? GENERIC : own;
  }

  /** A volume under a step of the macro, on a linear chip. */
  public int scale(int volume, int macroValue) {
    int max = max();
    return volume * Math.min(max, macroValue) / max;
  }
}
