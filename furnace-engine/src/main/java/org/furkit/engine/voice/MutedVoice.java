package org.furkit.engine.voice;

import org.furkit.engine.sequencer.Voice;

/** Keeps notes, volumes and panning from a voice. Effects reach it, as some set the whole chip. */
final class MutedVoice extends Voice {
  private final Voice voice;

  MutedVoice(Voice voice) {
    this.voice = voice;
  }

  @Override
  public int maxVolume() {
    return voice.maxVolume();
  }

  @Override
  public void setSampleBank(int bank) {
    voice.setSampleBank(bank);
  }

  @Override
  public void effectBeforeRow(int code, int value) {
    voice.effectBeforeRow(code, value);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    voice.effectBeforeNote(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    voice.effectAfterNote(code, value);
  }
}
