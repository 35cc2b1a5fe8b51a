package org.furkit.engine.chip.sn76489;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_SLIDE;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.SLIDE_IGNORES_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.SLIDE_STOPS_AT_C1;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.math.Balance;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.voice.ChipVoice;

/** A square wave of the SN76489, and the base of its noise. */
class ToneVoice extends ChipVoice {
  private static final int NOISE_MODE_EFFECT = 0x20;

  /** Sega's chips play a period of 1 where TI's have these, and early songs relied on it. */
  private static final int LOWEST_OLD_PERIOD = 8;

  private static final int HIGHEST_ARPEGGIO_NOTE = 96;

  final Registers registers;
  private final Sn76489 chip;
  private final int index;
  private boolean volumeChanged;
  int soundingNote;

  ToneVoice(Sn76489 chip, int index, PitchScale scale) {
    super(chip.context, scale, Registers.MAX_VOLUME);
    addQuirks(
        NOTE_OFF_ENDS_ARPEGGIO,
        NOTE_OFF_ENDS_SLIDE,
        OLD_VOLUME_SKIPS_REPEATS,
        SLIDE_STOPS_AT_C1,
        SLIDE_IGNORES_ARPEGGIO);
    this.chip = chip;
    registers = chip.registers;
    this.index = index;
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    soundingNote = note == SAME_NOTE ? soundingNote : note;
    keyOff = false;
    outVolume = volume;
    volumeChanged = true;
  }

  @Override
  public void legato(int note) {
    super.legato(note);
    soundingNote = note;
  }

  @Override
  public void setVolume(int level) {
    volumeChanged |= active && level != volume;
    super.setVolume(level);
  }

  @Override
  public void setPanning(int left, int right) {
    chip.pan(index, Balance.switches(left, right, Registers.PAN_LEFT, Registers.PAN_RIGHT));
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == NOISE_MODE_EFFECT) {
      chip.noise().setMode(Digits.switches(value));
    }
  }

  @Override
  public void refresh() {
    if (active) {
      super.refresh();
    }
  }

  @Override
  protected int scaleVolume(int macroValue) {
    volumeChanged = true;
    return VolumeCurve.LOGARITHMIC.apply(macroValue, volume, Registers.MAX_VOLUME);
  }

  @Override
  protected void soundArpeggio(int note) {
    boolean folds = !chip.easyPeriods && note > HIGHEST_ARPEGGIO_NOTE;
    soundingNote = folds ? HIGHEST_ARPEGGIO_NOTE - Math.floorMod(-note, 12) : note;
    super.soundArpeggio(soundingNote);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      chip.pan(
          index,
          Balance.macroSwitches(
              macros.value(MacroTarget.PAN_LEFT), Registers.PAN_LEFT, Registers.PAN_RIGHT));
    }
  }

  @Override
  protected void writeChanges() {
    if (pitch.takeChange()) {
      int period = Numbers.clamp(pitch.register(), 0, Registers.MAX_PERIOD);
      boolean tooLow = period < LOWEST_OLD_PERIOD && context.has(CompatFlag.SN_NO_LOW_PERIODS);
      registers.period(index, tooLow ? 1 : period);
    }
  }

  void writeVolume() {
    if (volumeChanged || keyOff) {
      registers.volume(index, keyOff ? 0 : outVolume);
    }
    volumeChanged = false;
    keyOff = false;
  }
}
