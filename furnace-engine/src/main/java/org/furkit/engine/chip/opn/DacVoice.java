package org.furkit.engine.chip.opn;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.jspecify.annotations.Nullable;

/**
 * The YM2612's sixth channel, which plays FM or samples. A sample instrument plays its sample at
 * the note's pitch. After effect 17, any other has its notes pick samples of a bank.
 */
final class DacVoice extends OpnVoice {

  private static final int VOLUME_MACRO_SHORTFALL = Registers.SILENT - MacroRange.GENERIC;
  private static final int SLIDE_UNIT = 16;

  final DacSampler sampler;
  private final Dac dac;
  private final DacVoice sixth;
  private final PitchScale rateScale;
  private boolean sampling;
  private boolean pitched;

  DacVoice(Wiring wiring, Registers registers, Dac dac) {
    this(wiring, registers, dac, null, 0);
    sampling = dac.mixes();
  }

  /** Another channel for the DAC. It has no operators, so its FM registers are never flushed. */
  DacVoice(DacVoice sixth, boolean sampling, int stream) {
    this(sixth.wiring, sixth.wiring.newRegisters(), sixth.dac, sixth, stream);
    this.sampling = sampling;
  }

  private DacVoice(
      Wiring wiring, Registers registers, Dac dac, @Nullable DacVoice sixth, int stream) {
    super(wiring, registers, Registers.SIXTH);
    this.dac = dac;

    this.sixth = sixth == null ? this : sixth;
    sampler = new DacSampler(context, dac, stream, pitch);
    rateScale = new FrequencyScale(context.tuning(), 1, 1, 2, SLIDE_UNIT);
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    if (instrument.type() == InstrumentType.SAMPLE) {
      setSampling(1);
      playAtPitch(instrument, note);
    } else if (sampling && !pitched) {
      playFromBank(note);
    } else {
      setSampling(0);
      sampler.forgetNote();
      if (hasOperators()) {
        super.noteOn(note);
      }
    }
  }

  @Override
  public void noteOff() {
    sampler.stop();
    if (context.has(CompatFlag.BROKEN_DAC_MODE)) {
      sixth.registers.dac(0);
      if (sampling) {
        return;
      }
    }
    super.noteOff();
  }

  @Override
  public void releaseNote() {
    sampler.stop();
    super.releaseNote();
  }

  @Override
  public void legato(int note) {
    if (playsAtPitch()) {
      pitch.setNote(note);
      pitch.sound(note + pitch.transposition());
    } else {
      super.legato(note);
    }
  }

  /** A slide of the F-number knows nothing of a sample map. */
  @Override
  public boolean slide(int step, int targetNote) {
    boolean mapped = playsAtPitch() || context.tuning().isLinear();
    return mapped ? super.slide(step, targetNote) : scale.slide(pitch, step, targetNote);
  }

  @Override
  public void setPanning(int left, int right) {
    if (hasOperators()) {
      super.setPanning(left, right);
    } else {
      sixth.setPanning(left, right);
    }
  }

  @Override
  protected void writeChanges() {
    if (hasOperators()) {
      super.writeChanges();
    } else if (pitch.takeChange()) {
      updateRate();
    }
  }

  /** The operators get a pitch even while the DAC has taken their place. */
  @Override
  protected void writePitch() {
    registers.frequency(channel, scale.register(pitch));
    updateRate();
  }

  /** In Furnace, a legato on the channel without operators loads its instrument into the fourth. */
  @Override
  protected void loadInstrument() {
    super.loadInstrument();
    if (!hasOperators()) {
      writePatch(sixth.registers, Registers.FOURTH);
    }
  }

  @Override
  protected boolean restrikesAfterSeek() {
    return super.restrikesAfterSeek() && (!sampling || wiring.isSplit());
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return super.scaleVolume(macroValue + (pitched && macroValue > 0 ? VOLUME_MACRO_SHORTFALL : 0));
  }

  @Override
  protected void applyChannelMacros() {
    super.applyChannelMacros();
    if (pitched && macros.fired(MacroTarget.PHASE_RESET)) {
      sampler.restart();
    }
  }

  /** A sample instrument has a macro for each side. */
  @Override
  protected void applyPanMacros() {
    if (!pitched) {
      super.applyPanMacros();
      return;
    }
    int left = macros.valueOr(MacroTarget.PAN_LEFT, sixth.sides & Registers.LEFT);
    int right = macros.valueOr(MacroTarget.PAN_RIGHT, sixth.sides & Registers.RIGHT);
    sixth.setSides((left == 0 ? 0 : Registers.LEFT) | (right == 0 ? 0 : Registers.RIGHT));
  }

  /** Gives the sample the volume that this tick's macros have left. */
  void feedVolume() {
    sampler.setVolume(outVolume);
  }

  boolean isSampling() {
    return sampling;
  }

  /** Goes to samples for any mode but 0, while only an odd one switches the DAC on. */
  void setSampling(int mode) {
    sampling = mode != 0;
    sixth.registers.dac(mode);
    pickScale();
  }

  /** Ends the operators' note, as the DAC is taking over. */
  void silenceOperators() {
    keyOn = false;
    keyOff = true;
  }

  /** Lets the timer have the note that a sample instrument has just begun, if there is one. */
  void handNoteTo(TimerVoice timer) {
    if (active) {
      timer.hold(pitch);
      active = false;
    }
  }

  /**
   * Plays for one sample of time, and returns the level to write. Old songs end the mode with the
   * sample.
   */
  int step() {
    int level = sampling ? sampler.step() : DacSampler.NO_LEVEL;
    if (level != DacSampler.NO_LEVEL
        && !sampler.hasSample()
        && context.has(CompatFlag.BROKEN_DAC_MODE)) {
      registers.dac(0);
    }
    return level;
  }

  private void playAtPitch(Instrument instrument, int note) {
    int played = sampler.play(instrument, note);
    if (!sampler.hasSample()) {
      return;
    }
    pitched = true;
    pickScale();
    if (played != SAME_NOTE) {
      pitch.play(played);
      scale.cancelPause();
    }
    startMacros();
    restoreVolume();
    active = true;
  }

  private void playFromBank(int note) {
    sampler.playFromBank(note);
    if (sampler.hasSample()) {
      sixth.registers.dac(1);
    }
  }

  private void updateRate() {
    if (playsAtPitch()) {
      sampler.tune(pitch.register());
    }
  }

  private void pickScale() {
    pitch.setScale(playsAtPitch() ? rateScale : scale);
  }

  private boolean playsAtPitch() {
    return sampling && pitched;
  }

  private boolean hasOperators() {
    return sixth == this;
  }
}
