package org.furkit.engine.chip.wave;

import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.macro.Waveform;
import org.furkit.engine.state.ChipContext;

/** Which wavetable a channel plays, and the waveform that its instrument makes of it. */
public final class WaveChoice {
  private static final int NONE = -1;

  private final Waveform waveform;
  private int number = NONE;

  /** A choice for a chip whose waveforms have {@code width} steps from 0 to {@code height}. */
  public WaveChoice(ChipContext context, int width, int height) {
    waveform = new Waveform(context.song().wavetables(), width, height);
  }

  public Waveform waveform() {
    return waveform;
  }

  /** The wavetable that was asked for, which the song need not have; -1 before the first. */
  public int number() {
    return number;
  }

  public boolean isChosen() {
    return number != NONE;
  }

  public void select(int wavetable) {
    number = wavetable;
    waveform.select(wavetable);
  }

  /** Starts a note. It plays the song's first wavetable unless another has been chosen. */
  public void startNote(Instrument instrument, boolean newInstrument) {
    if (number < 0) {
      select(0);
    }
    waveform.startNote(instrument.waveSynth(), newInstrument);
  }

  /** Takes this tick's step of the wave macro, and returns whether it selected a wavetable. */
  public boolean follow(Macros macros) {
    int wanted = macros.value(MacroTarget.WAVE);
    boolean selects =
        macros.stepped(MacroTarget.WAVE) && (wanted != number || waveform.takeStale());
    if (selects) {
      select(wanted);
    }
    return selects;
  }
}
