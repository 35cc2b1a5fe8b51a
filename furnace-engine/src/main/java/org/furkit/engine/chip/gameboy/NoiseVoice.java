package org.furkit.engine.chip.gameboy;

import org.furkit.core.common.Numbers;

/** The noise channel. From C#0 up, its notes run through the rates from slowest to fastest. */
final class NoiseVoice extends EnvelopeVoice {
  private static final int MAX_ARPEGGIO_NOTE = 255;
  private static final int MAX_SHIFT = 15;
  private static final int MAX_DIVISOR = 7;
  private static final int NOTES_PER_SHIFT = 4;
  private static final int SHORT_SEQUENCE = 0x08;

  NoiseVoice(GameBoy chip) {
    super(chip, Registers.NOISE);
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

  /** The pitch's base holds the note itself. */
  @Override
  public double semitones() {
    return pitch.base() + pitch.macroOffset();
  }

  @Override
  protected void applyArpeggio(int step) {
    pitch.setBase(Numbers.clamp(arpeggioNote(step), 0, MAX_ARPEGGIO_NOTE));
    pitch.setChanged(true);
  }

  @Override
  protected void writeFrequency(boolean trigger) {
    int value = rate(pitch.base() + pitch.macroOffset()) | (duty == 0 ? 0 : SHORT_SEQUENCE);
    registers.frequency(channel, value, trigger, soundLength < ENDLESS);
  }

  /** Each shift has the divisors 7 to 4, as the smaller ones repeat the next; the last has all. */
  private static int rate(int note) {
    if (note <= 0) {
      return 0;
    }
    int octave = Math.min((note - 1) / NOTES_PER_SHIFT, MAX_SHIFT);
    int divisor = MAX_DIVISOR - (note - 1 - octave * NOTES_PER_SHIFT);
    return (MAX_SHIFT - octave) << 4 | Math.max(0, divisor);
  }
}
