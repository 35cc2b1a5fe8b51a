package org.furkit.engine.chip.oki;

import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** A channel that starts and stops samples, and ignores whatever would change their pitch. */
abstract class OkiVoice extends ChipVoice {
  static final int MAX_VOLUME = 8;

  final SampleChoice choice;
  private final InstrumentType ownType;

  OkiVoice(ChipContext context, InstrumentType ownType) {
    super(context, new PeriodScale(context.tuning(), 1, 1), MAX_VOLUME);
    addQuirks(Quirk.keyed());
    addQuirks(OLD_VOLUME_SKIPS_REPEATS);
    this.ownType = ownType;
    choice = new SampleChoice(context, pitch);
  }

  @Override
  public void noteOn(int note) {
    if (context.isSeeking()) {
      return;
    }
    InstrumentType type = instrument().type();
    if (type != ownType && type != InstrumentType.SAMPLE) {
      stopMacros();
      outVolume = volume;
      playFromBank(note);
      return;
    }
    startMacros();
    restoreVolume();
    choice.pick(instrument(), note);
    if (choice.exists()) {
      strike();
    }
  }

  @Override
  public void noteOff() {
    liftKey();
    stopMacros();
  }

  @Override
  public void setVolume(int level) {
    takeVolume(level);
    volume = Math.min(level, MAX_VOLUME);
  }

  @Override
  public boolean slide(int step, int targetNote) {
    return true;
  }

  @Override
  public void setSliding(boolean sliding, boolean portamento) {}

  @Override
  public void tick() {
    if (!context.has(CompatFlag.DISABLE_SAMPLE_MACRO)) {
      runMacros();
    }
    writeChanges();
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return context.logVolumeUnlessOld().apply(macroValue, volume, MAX_VOLUME);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    keyOn |= active && macros.valueOr(MacroTarget.PHASE_RESET, 0) != 0;
  }

  @Override
  protected void writeChanges() {
    if (keyOn || keyOff) {
      stopSample();
      if (active && !keyOff && choice.exists()) {
        startSample();
      } else {
        choice.select(SampleChoice.NONE);
      }
    }
    takeChanges();
  }

  void strike() {
    pressKey();
  }

  /** Plays a note of the legacy sample mode. */
  abstract void playFromBank(int note);

  abstract void startSample();

  abstract void stopSample();
}
