package org.furkit.engine.voice;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/** A channel whose notes the chip starts and releases by a key, as on Yamaha's and OKI's chips. */
public abstract class KeyedVoice extends ChipVoice {
  private static final Quirk[] QUIRKS = {
    Quirk.NOTE_ALWAYS_RESTORES_VOLUME, Quirk.VOLUME_ALWAYS_WRITES, Quirk.VOLUME_SLIDE_IGNORES_MACRO
  };

  protected KeyedVoice(ChipContext context, PitchScale scale, int maxVolume) {
    super(context, scale, maxVolume);
    addQuirks(QUIRKS);
  }

  protected KeyedVoice(ChipVoice twin, int maxVolume) {
    super(twin, maxVolume);
    addQuirks(QUIRKS);
  }

  /** Lets the key go. The macros run on through the envelope's release. */
  @Override
  public void noteOff() {
    liftKey();
    if (has(Quirk.OLD_NOTE_OFF_ENDS_MACROS) && context.has(CompatFlag.BROKEN_FM_OFF)) {
      stopMacros();
    }
  }

  @Override
  public void releaseNote() {
    liftKey();
    macros.release();
  }

  /** Applies the usual macros, and the phase reset, which strikes the key again. */
  @Override
  protected void applyMacros() {
    super.applyMacros();
    keyOn |= active && macros.fired(MacroTarget.PHASE_RESET);
  }
}
