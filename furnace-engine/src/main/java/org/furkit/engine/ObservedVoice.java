package org.furkit.engine;

import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.voice.ForwardingVoice;

/**
 * Passes everything on to a voice, and tells a channel's state of keys, instruments and panning.
 */
final class ObservedVoice extends ForwardingVoice {
  private final Voice voice;
  private final ChannelState state;

  ObservedVoice(Voice voice, ChannelState state) {
    this.voice = voice;
    this.state = state;
  }

  @Override
  protected Voice voice() {
    return voice;
  }

  @Override
  public void noteOn(int note) {
    state.strike(note);
    voice.noteOn(note);
  }

  @Override
  public void noteOff() {
    state.end(Key.OFF);
    voice.noteOff();
  }

  @Override
  public void releaseNote() {
    state.end(Key.RELEASE);
    voice.releaseNote();
  }

  @Override
  public void releaseMacros() {
    state.end(Key.RELEASE);
    voice.releaseMacros();
  }

  @Override
  public void selectInstrument(int instrument) {
    state.setInstrument(instrument);
    voice.selectInstrument(instrument);
  }

  @Override
  public void setPanning(int left, int right) {
    state.setPanning(left, right);
    voice.setPanning(left, right);
  }

  @Override
  public void setRearPanning(int left, int right) {
    voice.setRearPanning(left, right);
  }

  @Override
  public void setSampleOffset(int frames) {
    voice.setSampleOffset(frames);
  }

  @Override
  public void effectBeforeRow(int code, int value) {
    voice.effectBeforeRow(code, value);
  }

  @Override
  public int finePitch(int amount) {
    return voice.finePitch(amount);
  }

  @Override
  public int slideFloor() {
    return voice.slideFloor();
  }

  @Override
  public boolean noteOffStopsArpeggio() {
    return voice.noteOffStopsArpeggio();
  }

  @Override
  public boolean noteOffStopsSlide() {
    return voice.noteOffStopsSlide();
  }

  @Override
  public boolean alwaysSetsVolume() {
    return voice.alwaysSetsVolume();
  }

  @Override
  public boolean preparesForNotes() {
    return voice.preparesForNotes();
  }

  @Override
  public void prepareForNote(int ticks) {
    voice.prepareForNote(ticks);
  }
}
