package org.furkit.engine.voice;

import org.furkit.engine.sequencer.Voice;

/**
 * Passes a channel's notes and effects on to a voice that a mode of the chip may pick. A subclass
 * states what is fixed for the channel, such as its {@link #slideFloor}, itself.
 */
public abstract class ForwardingVoice extends Voice {
  /** Who plays the channel now. */
  protected abstract Voice voice();

  @Override
  public void effectBeforeNote(int code, int value) {
    voice().effectBeforeNote(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    voice().effectAfterNote(code, value);
  }

  @Override
  public void setSampleBank(int bank) {
    voice().setSampleBank(bank);
  }

  @Override
  public int maxVolume() {
    return voice().maxVolume();
  }

  @Override
  public void selectInstrument(int instrument) {
    voice().selectInstrument(instrument);
  }

  @Override
  public void noteOn(int note) {
    voice().noteOn(note);
  }

  @Override
  public void noteOff() {
    voice().noteOff();
  }

  @Override
  public void releaseNote() {
    voice().releaseNote();
  }

  @Override
  public void releaseMacros() {
    voice().releaseMacros();
  }

  @Override
  public void setVolume(int level) {
    voice().setVolume(level);
  }

  @Override
  public int slideVolume() {
    return voice().slideVolume();
  }

  @Override
  public int outputVolume() {
    return voice().outputVolume();
  }

  @Override
  public double semitones() {
    return voice().semitones();
  }

  @Override
  public void setDetune(int detune) {
    voice().setDetune(detune);
  }

  @Override
  public void legato(int note) {
    voice().legato(note);
  }

  @Override
  public void setSliding(boolean sliding, boolean portamento) {
    voice().setSliding(sliding, portamento);
  }

  @Override
  public boolean slide(int step, int targetNote) {
    return voice().slide(step, targetNote);
  }

  @Override
  public void setPanning(int left, int right) {
    voice().setPanning(left, right);
  }

  @Override
  public void enableMacro(int macroId, boolean enabled) {
    voice().enableMacro(macroId, enabled);
  }

  @Override
  public void restartMacro(int macroId) {
    voice().restartMacro(macroId);
  }
}
