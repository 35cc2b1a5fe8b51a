package org.furkit.engine.chip.vrc6;

import org.furkit.core.common.Numbers;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** What the pulses and the sawtooth share: a volume, and a period with an enable bit. */
abstract class Vrc6Voice extends ChipVoice {
  protected final Registers registers;
  protected final int channel;

  Vrc6Voice(
      ChipContext context, Registers registers, int channel, PitchScale scale, int maxVolume) {
    super(context, scale, maxVolume);
    addQuirks(Quirk.NOTE_OFF_ENDS_ARPEGGIO, Quirk.VOLUME_SLIDE_IGNORES_MACRO);
    this.registers = registers;
    this.channel = channel;
  }

  /** The note starts at the pattern's volume, but a new duty brings back the last macro's. */
  @Override
  public void noteOn(int note) {
    playNote(note);
    pressKey();
    startMacros();
    writeVolume(volume);
  }

  /** Writes the plain volume even under a volume macro, whose next step then corrects it. */
  @Override
  public void setVolume(int level) {
    if (level != volume) {
      takeVolume(level);
      if (active) {
        writeVolume(level);
      }
    }
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return Math.max(0, scaleOn(VolumeCurve.LINEAR, macroValue));
  }

  @Override
  protected void outVolumeChanged() {
    writeVolume(outVolume);
  }

  @Override
  protected void writeChanges() {
    if (keyOff) {
      registers.disable(channel);
    } else if (active && hasChanges()) {
      registers.play(channel, Numbers.clamp(period(), 0, Registers.MAX_PERIOD));
    }
    takeChanges();
  }

  /** The period register's value, before its limits. */
  protected final int period() {
    return pitch.register() - 1;
  }

  protected abstract void writeVolume(int level);
}
