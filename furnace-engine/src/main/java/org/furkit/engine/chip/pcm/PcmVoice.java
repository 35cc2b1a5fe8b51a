package org.furkit.engine.chip.pcm;

import static org.furkit.engine.voice.Quirk.LEGATO_ARPEGGIO_DROPS_OCTAVE;
import static org.furkit.engine.voice.Quirk.OFFSET_NEEDS_NOTE;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** A channel that plays a sample from the chip's memory at the pitch of the note. */
abstract class PcmVoice extends ChipVoice {
  protected final SampleChoice choice;
  protected final MacroRange macroRange;

  PcmVoice(ChipContext context, PitchScale scale, int maxVolume) {
    super(context, scale, maxVolume);
    addQuirks(LEGATO_ARPEGGIO_DROPS_OCTAVE);
    choice = new SampleChoice(context, pitch);
    macroRange = new MacroRange(maxVolume);
  }

  @Override
  public void noteOn(int note) {
    macroRange.follow(instrument());
    super.noteOn(choice.pick(instrument(), note));
  }

  @Override
  public void noteOff() {
    super.noteOff();
    choice.select(SampleChoice.NONE);
  }

  @Override
  public void setSampleOffset(int frames) {
    choice.setOffset(frames);
    keyOn |= active && has(OFFSET_NEEDS_NOTE);
  }

  @Override
  public void refresh() {
    super.refresh();
    choice.select(SampleChoice.NONE);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return macroRange.scale(volumeForMacro(), macroValue);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (active && macros.fired(MacroTarget.PHASE_RESET)) {
      resetPhase();
    }
  }

  /** The pitch goes first, so that a sample never starts at the one before. */
  @Override
  protected void writeChanges() {
    keyOn |= choice.hasOffset() && !has(OFFSET_NEEDS_NOTE);
    boolean starts = keyOn;
    boolean stops = keyOff;
    boolean retuned = pitch.isChanged();
    if (!takeChanges()) {
      return;
    }
    if (retuned) {
      writePitch();
    }
    if (starts) {
      start(choice.takeOffset());
    }
    if (stops) {
      stop();
    }
    finishChanges();
  }

  protected void resetPhase() {
    choice.setOffset(0);
  }

  protected abstract void writePitch();

  /** Starts the sample some frames in. */
  protected abstract void start(int offset);

  protected abstract void stop();

  /** Called last in a tick in which the pitch or the key has changed. */
  protected void finishChanges() {}

  /** The volume that the macro scales. One that a slide has pushed past the top wraps to 0. */
  protected int volumeForMacro() {
    return volume & maxVolume();
  }

  /** The pitch as a frequency, with the sample's own tuning. */
  protected final int frequency() {
    return Numbers.truncate(choice.frequencyFactor() * pitch.register());
  }

  /** The pitch for a chip that counts up from the register to {@code overflow}. */
  protected final int counterStart(int overflow) {
    int period = Numbers.truncate(choice.periodFactor() * pitch.register());
    return Numbers.clamp(overflow - period, 0, overflow - 1);
  }
}
