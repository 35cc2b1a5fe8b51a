package org.furkit.engine.chip.ay;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.OLD_VOLUME_SKIPS_REPEATS;
import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.PsgLevels;
import org.furkit.engine.math.Ratio;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** A channel of any chip of the family: a tone, the shared noise, an envelope, or a sample. */
abstract class AyVoice extends ChipVoice {
  /** The bits of a mode. The first three are those of the waveform macro. */
  static final int TONE = 1;

  static final int NOISE = 2;
  static final int ENVELOPE = 4;
  static final int SAMPLE = 8;
  static final int TIMER = 16;

  static final int MODE_EFFECT = 0x20;
  private static final int NOISE_EFFECT = 0x21;
  private static final int ENVELOPE_SHAPE_EFFECT = 0x22;
  private static final int ENVELOPE_LOW_EFFECT = 0x23;
  private static final int ENVELOPE_HIGH_EFFECT = 0x24;
  private static final int ENVELOPE_UP_EFFECT = 0x25;
  private static final int ENVELOPE_DOWN_EFFECT = 0x26;
  private static final int AUTO_ENVELOPE_EFFECT = 0x29;
  private static final int PORT_A_EFFECT = 0x2E;
  private static final int PORT_B_EFFECT = 0x2F;

  private static final MacroTarget NOISE_MACRO = MacroTarget.DUTY;
  static final MacroTarget ENVELOPE_SHAPE_MACRO = MacroTarget.EX2;
  private static final MacroTarget FIXED_PERIOD_MACRO = MacroTarget.EX4;
  private static final MacroTarget ENVELOPE_PERIOD_MACRO = MacroTarget.EX5;
  private static final MacroTarget NUMERATOR_MACRO = MacroTarget.EX3;
  private static final MacroTarget DENOMINATOR_MACRO = MacroTarget.ALGORITHM;
  private static final int ENVELOPE_STEPS = 16;

  final Registers registers;
  final Envelope envelope;
  final SampleChoice choice;
  final int index;

  /** The mode that the next note will have. */
  int mode = TONE;

  /** The mode that sounds now. */
  int liveMode;

  int period;
  private final Ratio autoEnvelope = new Ratio();
  private final PeriodScale scale;
  private final SampleStream stream;
  private final int maxPeriod;
  private int fixedPeriod;
  private boolean sampleIsPitched;

  AyVoice(
      ChipContext context,
      PeriodScale scale,
      Size size,
      Registers registers,
      Envelope envelope,
      int index,
      SampleStream stream) {
    super(context, scale, size.maxVolume());
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO, OLD_VOLUME_SKIPS_REPEATS, VOLUME_SLIDE_IGNORES_MACRO);
    this.registers = registers;
    this.envelope = envelope;
    this.index = index;
    this.scale = scale;
    this.stream = stream;
    maxPeriod = size.maxPeriod();
    choice = new SampleChoice(context, pitch);
  }

  /** The range of a chip's volumes and tone periods. */
  record Size(int maxVolume, int maxPeriod) {}

  @Override
  public void noteOn(int note) {
    boolean sampled = wantsSample();
    // An instrument without a valid sample leaves the channel in the legacy sample mode.
    if (sampled || sampleIsPitched) {
      mode = with(mode, SAMPLE, sampled);
    }
    if ((mode & SAMPLE) == 0) {
      startTone(note);
    } else if (!context.isSeeking()) {
      startSample(note, sampled);
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    choice.select(SampleChoice.NONE);
    mode &= ~SAMPLE;
  }

  @Override
  public void setSampleOffset(int frames) {
    stream.seek(frames);
  }

  @Override
  public void setVolume(int level) {
    takeVolume(level);
    if (active && (mode & SAMPLE) == 0) {
      setLevel(volume);
    }
  }

  @Override
  public void legato(int note) {
    pitch.sound(note + pitch.transposition());
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case MODE_EFFECT -> modeEffect(value);
      case NOISE_EFFECT -> setNoise(value);
      case ENVELOPE_SHAPE_EFFECT -> {
        envelope.setShape(Digits.x(value));
        changeMode(with(mode, ENVELOPE, Digits.y(value) != 0));
        setLevel(volume);
      }
      case ENVELOPE_LOW_EFFECT -> envelope.setPeriodLow(value);
      case ENVELOPE_HIGH_EFFECT -> envelope.setPeriodHigh(value);
      case ENVELOPE_UP_EFFECT -> envelope.setSlide(-value);
      case ENVELOPE_DOWN_EFFECT -> envelope.setSlide(value);
      case AUTO_ENVELOPE_EFFECT -> {
        autoEnvelope.setDigits(value);
        pitch.setChanged(true);
      }
      case PORT_A_EFFECT, PORT_B_EFFECT -> registers.output(code - PORT_A_EFFECT, value);
      default -> {}
    }
  }

  @Override
  public void refresh() {
    instrumentChanged = true;
    mode &= ~SAMPLE;
    setLiveMode(liveMode & ~SAMPLE);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return scaleOn(VolumeCurve.LOGARITHMIC, macroValue);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(NOISE_MACRO)) {
      setNoise(macros.value(NOISE_MACRO));
    }
    if (macros.stepped(MacroTarget.WAVE) && (mode & SAMPLE) == 0) {
      setWaveform(macros.value(MacroTarget.WAVE));
      setLevel(outVolume);
    }
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      resetPhase();
    }
    if (macros.stepped(ENVELOPE_SHAPE_MACRO)) {
      envelope.setShape(macros.value(ENVELOPE_SHAPE_MACRO));
    }
    if (autoEnvelope.follow(macros, NUMERATOR_MACRO, DENOMINATOR_MACRO)
        || macros.stepped(FIXED_PERIOD_MACRO)) {
      fixedPeriod = Math.min(macros.valueOr(FIXED_PERIOD_MACRO, fixedPeriod) & 0xFFFF, maxPeriod);
      pitch.setChanged(true);
    }
    if (macros.stepped(ENVELOPE_PERIOD_MACRO)) {
      envelope.setPeriod(macros.value(ENVELOPE_PERIOD_MACRO));
    }
  }

  @Override
  protected void writeChanges() {
    if (keyOn && (mode & SAMPLE) == 0) {
      setLiveMode(mode);
    }
    if (keyOff) {
      setLiveMode(0);
      registers.set(Registers.LEVEL + index, 0);
    }
    if ((liveMode & SAMPLE) != 0) {
      stream.setVolume(PsgLevels.gain(outVolume, maxVolume()));
    }
    boolean retuned = pitch.isChanged();
    if (takeChanges()) {
      int exact = pitch.register();
      if (sampleIsPitched) {
        double tonePeriod = Math.max(1, choice.periodFactor() * exact);
        stream.setRate(Numbers.truncate(scale.hertz(tonePeriod)));
        tuneSample(tonePeriod);
      }
      period = Numbers.clamp(exact, 0, maxPeriod);
      registers.tonePeriod(index, fixedPeriod > 0 ? fixedPeriod : period);
      if (retuned) {
        followPeriod();
      }
    }
  }

  /** Retunes whatever is tied to the tone's pitch. */
  void followPeriod() {
    if (autoEnvelope.isOn()) {
      envelope.setPeriod(autoEnvelope.divide(period) / ENVELOPE_STEPS);
    }
  }

  void modeEffect(int value) {
    if ((mode & SAMPLE) == 0) {
      setWaveform(value + 1);
      if (active) {
        setLevel(outVolume);
      }
    }
  }

  void resetPhase() {
    if ((mode & SAMPLE) != 0 && !choice.exists()) {
      registers.set(Registers.LEVEL + index, 0);
      rewindSample();
      keyOn = true;
    }
    registers.repeat(Registers.LEVEL + index);
    envelope.restart();
  }

  final void setLevel(int level) {
    registers.set(
        Registers.LEVEL + index, levelBits(level, (mode & (SAMPLE | ENVELOPE)) == ENVELOPE));
  }

  int levelBits(int level, boolean enveloped) {
    return (level & maxVolume()) | (enveloped ? maxVolume() + 1 : 0);
  }

  boolean wantsSample() {
    return SampleChoice.isSampled(instrument());
  }

  abstract void setNoise(int value);

  /** A sample has been chosen and is to play from its start. */
  void sampleStarted(boolean pitched) {}

  void rewindSample() {}

  /** Gives the sample the rate that a tone of this period would have. */
  void tuneSample(double tonePeriod) {}

  private void startTone(int note) {
    if (note != SAME_NOTE) {
      choice.forgetNote();
    }
    fixedPeriod = 0;
    super.noteOn(note);
    setLevel(volume);
  }

  private void startSample(int writtenNote, boolean pitched) {
    int note = pitched ? choice.pickAgain(instrument(), writtenNote) : writtenNote;
    if (!pitched) {
      choice.pickAgainFromBank(note);
    }
    if (!choice.exists()) {
      return;
    }
    if (pitched) {
      boolean toneStarted = keyOn;
      super.noteOn(note);
      keyOn = toneStarted;
    }
    sampleIsPitched = pitched;
    registers.set(Registers.LEVEL + index, 0);
    setLiveMode(liveMode | SAMPLE);
    stream.play(choice.number());
    if (!pitched) {
      stream.setRate(choice.sample().compatibilityRate());
    }
    sampleStarted(pitched);
  }

  private void setWaveform(int bits) {
    changeMode((bits & (TONE | NOISE | ENVELOPE)) | (liveMode & TIMER));
  }

  private void changeMode(int newMode) {
    mode = newMode;
    if (active && (mode & SAMPLE) == 0) {
      setLiveMode(mode);
    }
  }

  private void setLiveMode(int newMode) {
    if ((liveMode & ~newMode & SAMPLE) != 0) {
      stream.stop();
    }
    liveMode = newMode;
    int heard = (liveMode & SAMPLE) == 0 ? liveMode : 0;
    registers.mix(index, (heard & TONE) != 0, (heard & NOISE) != 0);
  }

  private static int with(int bits, int bit, boolean on) {
    return on ? bits | bit : bits & ~bit;
  }
}
