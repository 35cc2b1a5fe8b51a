package org.furkit.engine.chip.wonderswan;

import org.furkit.core.model.MacroTarget;

/** The fourth channel, which can play noise of eight lengths instead of its waveform. */
final class NoiseVoice extends SwanVoice {
  private static final int NOISE_EFFECT = 0x11;
  private static final MacroTarget NOISE_MACRO = MacroTarget.DUTY;
  private static final int OFF = 0;

  /** The shift register's tap, counted from 1, or {@link #OFF}. */
  private int noise = OFF;

  NoiseVoice(WonderSwan chip) {
    super(chip, Registers.NOISE_CHANNEL);
  }

  @Override
  int controlBits() {
    return super.controlBits() | (noise == OFF ? 0 : Registers.NOISE_MODE);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == NOISE_EFFECT) {
      setNoise(value);
    } else {
      super.effectBeforeNote(code, value);
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    noise = OFF;
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    int wanted = macros.valueOr(NOISE_MACRO, noise);
    if (wanted != noise) {
      setNoise(wanted & 0xFF);
    }
    if (resetsPhase()) {
      setNoise(noise);
    }
  }

  private void setNoise(int value) {
    noise = value;
    if (noise != OFF) {
      registers.restartNoise(noise - 1);
    }
  }
}
