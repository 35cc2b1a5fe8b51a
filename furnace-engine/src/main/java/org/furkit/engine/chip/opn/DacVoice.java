package org.furkit.engine.chip.opn;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.Playhead;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.LegacyBank;
import org.jspecify.annotations.Nullable;

/**
 * The YM2612's sixth channel, which plays FM or samples. A sample instrument plays its sample at
 * the note's pitch. After effect 17, any other has its notes pick samples of a bank.
 */
final class DacVoice extends OpnVoice {
  /** The result of a {@link #step} that needs no write. */
  static final int NO_LEVEL = Integer.MIN_VALUE;

  private static final int VOLUME_MACRO_SHORTFALL = Registers.SILENT - MacroRange.GENERIC;
  private static final int SLIDE_UNIT = 16;
  private static final int GAIN_BITS = 7;
  private static final int[] GAINS = gains();

  private final Dac dac;
  private final SampleStream stream;
  private final DacVoice sixth;
  private final SampleChoice choice;
  private final LegacyBank bank;
  private final Playhead playhead = new Playhead();
  private final PitchScale rateScale;
  private final boolean heedsVolume;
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
    this.stream = dac.stream(stream);
    this.sixth = sixth == null ? this : sixth;
    choice = new SampleChoice(context, pitch);
    bank = new LegacyBank(context.samples());
    choice.useBank(bank);
    rateScale = new FrequencyScale(context.tuning(), 1, 1, 2, SLIDE_UNIT);
    heedsVolume = !context.has(CompatFlag.NO_OPN2_VOL);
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
      choice.forgetNote();
      if (hasOperators()) {
        super.noteOn(note);
      }
    }
  }

  @Override
  public void noteOff() {
    stopSample();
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
    stopSample();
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
      playhead.jumpTo(0);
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

  /** Tells the stream the volume of the sample that is playing. */
  void feedVolume() {
    if (heedsVolume && choice.exists()) {
      stream.setVolume((double) gain() / (1 << GAIN_BITS));
    }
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

  void setBank(int wanted) {
    bank.select(wanted);
  }

  void setReversed(boolean reversed) {
    playhead.setReversed(reversed);
    stream.setReversed(reversed);
  }

  void seek(int frame) {
    playhead.cue(frame);
    stream.seek(frame);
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

  /** Ends the sample without telling the stream. */
  void dropSample() {
    choice.select(SampleChoice.NONE);
    playhead.stop();
  }

  /** Plays for one sample of time, a frame at most, and returns the level to write. */
  int step() {
    if (!sampling || !playhead.isPlaying() || playhead.elapse(Bus.SAMPLE_RATE) == 0) {
      return NO_LEVEL;
    }
    if (playhead.isPastEnd()) {
      dropSample();
      return NO_LEVEL;
    }
    int level = level();
    advance(1);
    if (!playhead.isPlaying() && context.has(CompatFlag.BROKEN_DAC_MODE)) {
      registers.dac(0);
    }
    return level;
  }

  /** Plays for one period of a mixer's rate, and returns the level to add. */
  int resample(int hertz) {
    if (!playhead.isPlaying()) {
      return 0;
    }
    int level = playhead.isPastEnd() ? 0 : level();
    int due = playhead.elapse(hertz);
    if (due > 0) {
      advance(due);
    }
    return level;
  }

  private void advance(int frames) {
    playhead.advance(frames);
    if (!playhead.isPlaying()) {
      dropSample();
    }
  }

  private int level() {
    return heedsVolume ? (playhead.frame() * gain()) >> GAIN_BITS : playhead.frame();
  }

  private int gain() {
    return GAINS[outVolume & maxVolume()];
  }

  private void playAtPitch(Instrument instrument, int note) {
    int played = choice.pickAgain(instrument, note);
    if (!choice.play(stream)) {
      playhead.stop();
      return;
    }
    startPlayhead();
    playhead.rewind();
    stream.setReversed(playhead.isReversed());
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
    choice.forgetNote();
    if (choice.playFromBank(note, stream)) {
      sixth.registers.dac(1);
      startPlayhead();
      playhead.jumpTo(0);
      playhead.setRate(Math.max(1, choice.sample().compatibilityRate()));
    } else {
      playhead.stop();
    }
  }

  private void startPlayhead() {
    dac.sampleStarts();
    if (context.rendersPcm()) {
      playhead.load(choice.sample(), context.samples().pcm8(choice.number()));
    }
  }

  private void stopSample() {
    dropSample();
    stream.stop();
  }

  private void updateRate() {
    if (playsAtPitch()) {
      int rate = Math.max(1, Numbers.truncate(pitch.register() * choice.frequencyFactor()));
      playhead.setRate(rate);
      stream.setRate(rate);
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

  /** Samples follow the operators' volume curve of 0.75 dB a step. */
  private static int[] gains() {
    int[] gains = new int[Registers.SILENT + 1];
    for (int volume = 1; volume < gains.length; volume++) {
      double decibels = (volume - Registers.SILENT) * 0.75;
      gains[volume] = (int) ((1 << GAIN_BITS) * StrictMath.pow(10, decibels / 20));
    }
    return gains;
  }
}
