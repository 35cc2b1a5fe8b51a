package org.furkit.engine.chip.nes;

import org.furkit.core.model.MacroTarget;

/** A pulse channel. Writing its period's high bits clicks, so they are written only if need be. */
class PulseVoice extends ApuVoice {
  private static final int SWEEP_UP_EFFECT = 0x13;
  private static final int SWEEP_DOWN_EFFECT = 0x14;
  private static final int UNKNOWN = -1;

  /** Without the negate bit, even a disabled sweep mutes the lowest octave. */
  private static final int NO_SWEEP = Registers.SWEEP_NEGATE;

  private int sweep = NO_SWEEP;
  private int highBits = UNKNOWN;

  PulseVoice(Apu apu, int channel) {
    super(apu, channel, apu.scale);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case SWEEP_UP_EFFECT -> setSweep(value, Registers.SWEEP_NEGATE);
      case SWEEP_DOWN_EFFECT -> setSweep(value, 0);
      default -> super.effectBeforeNote(code, value);
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    highBits = UNKNOWN;
    registers.sweep(channel, sweep);
  }

  @Override
  protected void applyMacros() {
    duty = macros.valueOr(MacroTarget.DUTY, duty);
    super.applyMacros();
    if (macros.stepped(MacroTarget.DUTY)) {
      writeVolume(outVolume);
    }
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      restart();
    }
  }

  @Override
  protected void modeChanged() {
    if (active) {
      writeVolume(outVolume);
    } else {
      writeSilence(duty);
    }
  }

  @Override
  protected void restart() {
    super.restart();
    highBits = UNKNOWN;
  }

  @Override
  protected void writeChanges() {
    if (keyOn && sweep != NO_SWEEP) {
      restart();
    }
    if (keyOff) {
      writeSilence(0);
    }
    if (takeChanges()) {
      int period = period();
      registers.periodLow(channel, period);
      if (period >> 8 != highBits) {
        registers.restart(channel, length, period);
      }
      highBits = period == 0 ? highBits : period >> 8;
    }
  }

  private void setSweep(int value, int direction) {
    int setting = Registers.SWEEP_ENABLE | direction | (value & Registers.SWEEP_PERIOD_AND_SHIFT);
    sweep = value == 0 ? NO_SWEEP : setting;
    registers.sweep(channel, sweep);
  }
}
