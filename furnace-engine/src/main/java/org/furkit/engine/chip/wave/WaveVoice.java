package org.furkit.engine.chip.wave;

import org.furkit.engine.macro.Waveform;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** A channel that plays a wavetable, chosen by effect 10, the wave macro or the synthesiser. */
public abstract class WaveVoice extends ChipVoice {
  /** The effect that picks a wavetable, on every chip that has them. */
  public static final int WAVE_EFFECT = 0x10;

  protected final WaveChoice wave;
  protected final Waveform waveform;

  protected WaveVoice(ChipContext context, PitchScale scale, int maxVolume, WaveChoice wave) {
    super(context, scale, maxVolume);
    this.wave = wave;
    this.waveform = wave.waveform();
  }

  @Override
  public void noteOn(int note) {
    super.noteOn(note);
    wave.startNote(instrument(), instrumentChanged);
    instrumentChanged = false;
  }

  @Override
  public void refresh() {
    super.refresh();
    writeWave();
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (!playsSample() && wave.follow(macros)) {
      waveSelected();
    }
  }

  @Override
  protected final void writeChanges() {
    if (active && (waveform.advance() || mustReloadWave())) {
      writeWave();
    }
    writeRegisters();
  }

  /** Does what {@link #WAVE_EFFECT} asks for. */
  protected final void selectWave(int wavetable) {
    wave.select(wavetable);
    waveSelected();
  }

  /** Called when a macro or an effect has picked a wavetable. The pitch is then written again. */
  protected void waveSelected() {
    keyOn = true;
  }

  /** Whether a sample has taken the waveform's place, so that the wave macro does nothing. */
  protected boolean playsSample() {
    return false;
  }

  /** Whether the chip needs the waveform in this tick even if it is unchanged. */
  protected boolean mustReloadWave() {
    return false;
  }

  /** Loads the {@link #waveform} into the chip. */
  protected abstract void writeWave();

  /** Writes what else has changed in this tick. */
  protected abstract void writeRegisters();
}
