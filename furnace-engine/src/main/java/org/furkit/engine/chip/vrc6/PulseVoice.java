package org.furkit.engine.chip.vrc6;

import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.DacChannel;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/** A pulse channel, which software can also use as a DAC of four bits. */
final class PulseVoice extends Vrc6Voice {
  private static final int DUTY_EFFECT = 0x12;

  private final SampleStream stream;
  private final DacChannel dac;
  private int duty;

  PulseVoice(
      ChipContext context,
      Registers registers,
      int channel,
      PitchScale scale,
      SampleStream stream) {
    super(context, registers, channel, scale, Registers.MAX_PULSE_VOLUME);
    this.stream = stream;
    dac = new DacChannel(context, pitch, stream);
    dac.stop();
  }

  @Override
  public void noteOn(int note) {
    if (!dac.switchFor(instrument())) {
      super.noteOn(note);
    } else if (SampleChoice.isSampled(instrument())) {
      playSample(note);
    } else {
      dac.forgetNote();
      if (dac.playFromBank(note)) {
        registers.openDac(channel);
      }
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    dac.stop();
    dac.forgetNote();
  }

  @Override
  public void setSampleOffset(int frames) {
    dac.seek(frames);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == DUTY_EFFECT && !dac.isOn()) {
      setDuty(value);
    } else if (code == DacChannel.MODE_EFFECT && value != 0) {
      dac.setOn(true);
    } else if (code == DacChannel.MODE_EFFECT) {
      dac.switchOff();
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MacroTarget.DUTY)) {
      setDuty(macros.value(MacroTarget.DUTY));
    }
    // Furnace's phase reset writes the period again, and leaves the phase as it is.
    keyOn |= !dac.isOn() && macros.valueOr(MacroTarget.PHASE_RESET, 0) != 0;
  }

  @Override
  protected void writeChanges() {
    if (hasChanges()) {
      dac.setPeriod(period(), registers.bus().clock());
    }
    super.writeChanges();
  }

  @Override
  protected void writeVolume(int level) {
    if (dac.isOn()) {
      stream.setVolume(outVolume / (Registers.MAX_PULSE_VOLUME + 1.0));
    } else {
      registers.pulse(channel, duty, level);
    }
  }

  private void playSample(int note) {
    if (dac.playTuned(instrument(), note)) {
      dac.markTuned();
      registers.openDac(channel);
      active = true;
      startMacros();
      restoreVolume();
      outVolumeChanged();
    }
  }

  private void setDuty(int newDuty) {
    duty = newDuty;
    outVolumeChanged();
  }
}
