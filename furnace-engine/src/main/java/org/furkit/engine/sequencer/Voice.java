package org.furkit.engine.sequencer;

/**
 * One channel of a chip, as the sequencer sees it. Notes count semitones from C-0. A voice ignores
 * whatever it does not override, so {@link #SILENT} stands for a channel that is left out.
 *
 * <p>It is a class because calls through an interface are slower, and these are very many.
 */
public abstract class Voice {
  /** Given to {@link #noteOn} to strike the current note again. */
  public static final int SAME_NOTE = Integer.MAX_VALUE;

  /** Plays nothing. Its channel still steers the song with speed, jump and stop effects. */
  public static final Voice SILENT = new Voice() {};

  /** The loudest value of the volume column. */
  public int maxVolume() {
    return 0;
  }

  /** Chooses the instrument for the notes to come. */
  public void selectInstrument(int instrument) {}

  /** Starts a note, or the current one again for {@link #SAME_NOTE}. */
  public void noteOn(int note) {}

  /**
   * Whether the voice is to be {@linkplain #prepareForNote told of notes ahead}. It then ends the
   * note before in its own way, even in songs that cut every note a tick early.
   */
  public boolean preparesForNotes() {
    return false;
  }

  /** Says, as a row starts, that the next row will strike a note in this many ticks. */
  public void prepareForNote(int ticks) {}

  /** The note OFF. */
  public void noteOff() {}

  /** The note ===, which releases the macros and, where the chip has one, its own envelope. */
  public void releaseNote() {}

  /** The note REL, which releases the macros alone. */
  public void releaseMacros() {}

  /** Sets the channel's volume. */
  public void setVolume(int level) {}

  /** The volume that a slide continues from. */
  public int slideVolume() {
    return 0;
  }

  /** The volume after the volume macro. */
  public int outputVolume() {
    return 0;
  }

  /** The pitch in semitones from C-0, after slides, vibrato and macros; NaN if there is none. */
  public double semitones() {
    return Double.NaN;
  }

  /** Sets the sum of fine pitch and vibrato. */
  public void setDetune(int detune) {}

  /** The detune that a fine-pitch effect of -128 to 127 asks for. */
  public int finePitch(int amount) {
    return amount;
  }

  /** Changes the note without striking it. */
  public void legato(int note) {}

  /** A slide begins or ends. {@code portamento} tells a glide to a written note from the others. */
  public void setSliding(boolean sliding, boolean portamento) {}

  /** Moves the pitch one step towards a note, and returns whether it has arrived. */
  public boolean slide(int step, int targetNote) {
    return false;
  }

  /** The note at which a downward slide stops in songs that limit slides. */
  public int slideFloor() {
    return 0;
  }

  /** Sets the left and right level, each from 0 to 255. */
  public void setPanning(int left, int right) {}

  /** Sets the levels of the rear outputs, each from 0 to 255. */
  public void setRearPanning(int left, int right) {}

  /** Chooses the twelve samples that an octave plays in the legacy sample mode. */
  public void setSampleBank(int bank) {}

  /** Moves the sample to a position, counted in frames. */
  public void setSampleOffset(int frames) {}

  /** Switches a macro, numbered as in effect F5, on or off. */
  public void enableMacro(int macroId, boolean enabled) {}

  /** Starts a macro, numbered as in effect F5, from its beginning. */
  public void restartMacro(int macroId) {}

  /** Offers each effect of a row before any channel has played that row. */
  public void effectBeforeRow(int code, int value) {}

  /** Offers each effect of a row after its instrument and volume, and before its note. */
  public void effectBeforeNote(int code, int value) {}

  /** Offers each effect of a row after its note, so that it can override the instrument. */
  public void effectAfterNote(int code, int value) {}

  /** Whether the first note after a note off cancels the arpeggio effect. */
  public boolean noteOffStopsArpeggio() {
    return false;
  }

  /** Whether a note off ends a portamento. */
  public boolean noteOffStopsSlide() {
    return false;
  }

  /** Whether even old songs send a volume that equals the current one. */
  public boolean alwaysSetsVolume() {
    return true;
  }
}
