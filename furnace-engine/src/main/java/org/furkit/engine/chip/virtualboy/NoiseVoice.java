package org.furkit.engine.chip.virtualboy;

import org.furkit.core.model.MacroTarget;

/** The sixth channel: noise of eight lengths. */
final class NoiseVoice extends VsuVoice {
  private static final int LENGTH_EFFECT = 0x11;
  private static final MacroTarget LENGTH_MACRO = MacroTarget.DUTY;

  NoiseVoice(VirtualBoy chip) {
    super(chip, Registers.NOISE_CHANNEL);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == LENGTH_EFFECT) {
      setMode(Registers.SPECIAL_MODE, tap(value));
    } else {
      super.effectBeforeNote(code, value);
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    if (active) {
      super.outVolumeChanged();
    }
  }

  /** Leaves the mode register alone, since writing it restarts the noise. */
  @Override
  protected void outVolumeChanged() {
    if (active) {
      writeEnvelope();
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    int tap = tap(macros.value(LENGTH_MACRO));
    if (macros.stepped(LENGTH_MACRO) && tap != (mode() & Registers.SPECIAL_MODE)) {
      setMode(Registers.SPECIAL_MODE, tap);
    }
  }

  private static int tap(int length) {
    return length << 4 & Registers.SPECIAL_MODE;
  }
}
