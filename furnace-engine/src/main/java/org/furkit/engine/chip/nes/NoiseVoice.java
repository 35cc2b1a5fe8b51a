package org.furkit.engine.chip.nes;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.pitch.Pitch;

/** The noise channel, on which a note picks one of sixteen rates. */
final class NoiseVoice extends ApuVoice {
  private static final int OCTAVE = 12;
  private static final int MAX_ARPEGGIO_NOTE = 255;
  private static final int OLD_LAYOUT_OCTAVES = 8;
  private static final int OLD_LAYOUT_LOW_RATE = 6;

  NoiseVoice(Nes nes) {
    super(nes, Registers.NOISE, nes.scale);
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    if (note != SAME_NOTE) {
      pitch.setBase(note);
    }
  }

  @Override
  public void legato(int note) {}

  @Override
  public double semitones() {
    return soundingNote();
  }

  @Override
  protected void applyArpeggio(int step) {
    if (context.tuning().addsArpeggio()) {
      pitch.addArpeggio(step);
    } else {
      pitch.setBase(Numbers.clamp(Pitch.arpeggioNote(pitch.note(), step), 0, MAX_ARPEGGIO_NOTE));
      pitch.setChanged(true);
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MacroTarget.DUTY)) {
      int mode = macros.value(MacroTarget.DUTY);
      duty = context.has(CompatFlag.PROPER_NOISE_LAYOUT) ? mode & 1 : Math.min(mode & 0xFF, 1);
      writeVolume(outVolume);
      restart();
    }
  }

  @Override
  protected void modeChanged() {
    restart();
  }

  @Override
  protected void writeChanges() {
    if (keyOff) {
      writeSilence(0);
    }
    if (takeChanges()) {
      int note = soundingNote();
      boolean proper = context.has(CompatFlag.PROPER_NOISE_LAYOUT);
      registers.noise(duty, proper ? ~note & Registers.MAX_RATE : oldRate(Math.max(0, note)));
      registers.restart(channel, length, 0);
    }
  }

  private int soundingNote() {
    return (pitch.isFixed() ? 0 : pitch.base()) + pitch.arpeggio() + pitch.macroOffset();
  }

  /** DefleMask's layout: twelve rates an octave, and the fastest four in octaves 3, 5 and 7. */
  private static int oldRate(int note) {
    int octave = note / OCTAVE;
    int rate = Registers.MAX_RATE - note % OCTAVE;
    if (octave == 0) {
      return Math.min(rate, OLD_LAYOUT_LOW_RATE);
    }
    if (octave >= OLD_LAYOUT_OCTAVES) {
      return Registers.MAX_RATE;
    }
    return octave > 1 && octave % 2 == 1 ? rate % OCTAVE : rate;
  }
}
