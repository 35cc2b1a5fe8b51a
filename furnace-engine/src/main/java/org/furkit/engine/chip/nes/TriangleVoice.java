package org.furkit.engine.chip.nes;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;

/** The triangle. It has no volume, and is silenced by emptying its linear counter. */
final class TriangleVoice extends ApuVoice {
  private static final int LINEAR_COUNTER_EFFECT = 0x19;
  private static final int ENDLESS = 0xFF;

  private int linearCounter = ENDLESS;

  TriangleVoice(Nes nes) {
    super(nes, Registers.TRIANGLE, nes.scale);
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    if (context.has(CompatFlag.BROKEN_OUT_VOL2)) {
      writeVolume(volume);
    }
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == LINEAR_COUNTER_EFFECT) {
      linearCounter = value;
      if (active) {
        outVolumeChanged();
      }
    } else {
      super.effectBeforeNote(code, value);
    }
  }

  @Override
  public void refresh() {
    writeGate(active && outVolume != 0);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      restart();
    }
  }

  @Override
  protected void outVolumeChanged() {
    writeGate(outVolume != 0);
    restart();
  }

  /** A volume of 0 in the pattern leaves it sounding; only the macro's silences it. */
  @Override
  protected void writeVolume(int level) {
    writeGate(true);
  }

  @Override
  protected void writeChanges() {
    if (keyOff) {
      writeGate(false);
    }
    if (takeChanges()) {
      int period = period();
      registers.periodLow(channel, period);
      registers.restart(channel, length, period);
    }
  }

  private void writeGate(boolean open) {
    registers.linearCounter(open ? linearCounter : 0);
  }
}
