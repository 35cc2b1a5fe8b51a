package org.furkit.engine.chip.nes;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.voice.ChipVoice;

/** What the channels of the NES share: a control register, and a length counter. */
abstract class ApuVoice extends ChipVoice {
  static final int DUTY_EFFECT = 0x12;

  private static final int ENVELOPE_MODE_EFFECT = 0x15;
  private static final int LENGTH_EFFECT = 0x16;

  protected final Registers registers;
  protected final int channel;
  protected int duty;
  protected int length = Registers.MAX_LENGTH;
  private final Apu apu;
  private int envelopeMode = Registers.CONSTANT_VOLUME;

  ApuVoice(Apu apu, int channel, PitchScale scale) {
    super(apu.context, scale, Registers.MAX_VOLUME);
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO, VOLUME_SLIDE_IGNORES_MACRO);
    this.apu = apu;
    this.registers = apu.registers;
    this.channel = channel;
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    if (!context.has(CompatFlag.BROKEN_OUT_VOL2)) {
      writeVolume(volume);
    }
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
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case DUTY_EFFECT -> {
        duty = value;
        modeChanged();
      }
      case ENVELOPE_MODE_EFFECT -> {
        envelopeMode = value & 3;
        modeChanged();
      }
      case LENGTH_EFFECT -> {
        length = value & Registers.MAX_LENGTH;
        restart();
      }
      default -> apu.applyEffect(code, value);
    }
  }

  @Override
  public void refresh() {
    writeVolume(active ? outVolume : 0);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return Math.max(0, scaleOn(context.linearVolumeUnlessOld(), macroValue));
  }

  @Override
  protected void outVolumeChanged() {
    writeVolume(outVolume);
  }

  /** Called when an effect has set the duty or the envelope mode. */
  protected void modeChanged() {}

  /** Makes the end of this tick load the length counter. */
  protected void restart() {
    pitch.setChanged(true);
  }

  protected void writeVolume(int level) {
    registers.control(channel, duty, envelopeMode, level);
  }

  protected final void writeSilence(int silentDuty) {
    registers.control(channel, silentDuty, Registers.CONSTANT_VOLUME, 0);
  }

  /** The register value for the pitch of a pulse or the triangle. */
  protected final int period() {
    return Numbers.clamp(pitch.register() - 1, 0, Registers.MAX_PERIOD);
  }
}
