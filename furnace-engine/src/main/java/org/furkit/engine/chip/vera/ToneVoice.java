package org.furkit.engine.chip.vera;

import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.math.Balance;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/** One of the sixteen tones. */
final class ToneVoice extends VeraVoice {
  private static final int WAVEFORM_EFFECT = 0x20;
  private static final int PULSE_WIDTH_EFFECT = 0x22;

  private final Psg psg;
  private final int channel;

  ToneVoice(ChipContext context, Bus bus, PitchScale scale, Psg psg, int channel) {
    super(context, bus, scale, Psg.MAX_VOLUME);
    this.psg = psg;
    this.channel = channel;
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    outVolume = volume;
    outVolumeChanged();
  }

  @Override
  public void noteOff() {
    super.noteOff();
    psg.volume(channel, 0);
  }

  @Override
  public void setPanning(int left, int right) {
    psg.sides(channel, (left > 0 ? Psg.LEFT : 0) | (right > 0 ? Psg.RIGHT : 0));
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case WAVEFORM_EFFECT -> psg.waveform(channel, value);
      case PULSE_WIDTH_EFFECT -> psg.pulseWidth(channel, value);
      default -> super.effectBeforeNote(code, value);
    }
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return Math.max(0, volume + macroValue - Psg.MAX_VOLUME) & Psg.MAX_VOLUME;
  }

  @Override
  protected void outVolumeChanged() {
    psg.volume(channel, outVolume);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MacroTarget.DUTY)) {
      psg.pulseWidth(channel, macros.value(MacroTarget.DUTY));
    }
    if (macros.stepped(MacroTarget.WAVE)) {
      psg.waveform(channel, macros.value(MacroTarget.WAVE));
    }
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      int step = macros.value(MacroTarget.PAN_LEFT);
      psg.sides(channel, Balance.macroSwitches(step, Psg.LEFT, Psg.RIGHT));
    }
  }

  @Override
  protected void writeChanges() {
    if (pitch.isChanged()) {
      psg.frequency(channel, Math.min(pitch.register(), Psg.MAX_FREQUENCY));
    }
    takeChanges();
  }
}
