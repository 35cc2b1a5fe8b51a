package org.furkit.engine.chip.x1010;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.sample.DacChannel;
import org.furkit.engine.chip.sample.MacroRange;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.math.StereoLevels;

/** One channel of the X1-010. Each note's instrument puts it in wavetable or sample mode. */
final class X1010Voice extends WaveVoice {
  private static final int SHAPE_EFFECT = 0x11;
  private static final int SAMPLE_FREQUENCY_EFFECT = 0x20;
  private static final int ENVELOPE_MODE_EFFECT = 0x22;
  private static final int ENVELOPE_SPEED_EFFECT = 0x23;
  private static final int ENVELOPE_FASTER_EFFECT = 0x25;
  private static final int ENVELOPE_SLOWER_EFFECT = 0x26;
  private static final int ENVELOPE_RATIO_EFFECT = 0x29;

  private static final MacroTarget ENVELOPE_MODE_MACRO = MacroTarget.EX1;
  private static final MacroTarget SHAPE_MACRO = MacroTarget.EX2;

  /** What a note of a sample instrument plays. */
  private enum Source {
    ITS_SAMPLE,
    /** Whatever the channel's registers still point to. */
    LAST_SAMPLE,
    SILENCE
  }

  private final X1010 chip;
  private final Registers registers;
  private final int channel;
  private final SampleChoice choice;
  private final MacroRange macroRange = new MacroRange(Registers.MAX_VOLUME);
  private final Envelope envelope;
  private final StereoLevels panning = new StereoLevels();
  private int waveSlot;
  private boolean sampleMode;

  /** Whether an instrument, rather than the legacy effect, last switched to samples. */
  private boolean tuned;

  private boolean levelsChanged = true;
  private boolean keyed;

  X1010Voice(X1010 chip, int channel) {
    super(
        chip.context,
        chip.waveScale,
        Registers.MAX_VOLUME,
        new WaveChoice(chip.context, Registers.STEPS, Registers.WAVE_HEIGHT));
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO);
    this.chip = chip;
    this.registers = chip.registers;
    this.channel = channel;
    choice = new SampleChoice(context, pitch);
    envelope = new Envelope(registers, context.song().wavetables(), channel);
    waveSlot = channel;
    pitch.setMacroLimit(Registers.MAX_FREQUENCY);
    pitch.setChanged(true);
  }

  @Override
  public void noteOn(int note) {
    Instrument instrument = instrument();
    macroRange.follow(instrument);
    writeControl(Registers.OFF);
    if (!SampleChoice.isSampled(instrument)) {
      playWave(note);
    } else if (context.isSeeking()) {
      enterSampleMode();
    } else {
      playSample(choice.pick(instrument, note), instrument.x1010().bankSlot());
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    setSampleMode(false);
  }

  @Override
  public void setVolume(int level) {
    int before = outVolume;
    super.setVolume(level);
    levelsChanged |= outVolume != before;
  }

  @Override
  public void setPanning(int left, int right) {
    if (chip.stereo) {
      int before = panning.packed();
      panning.set(left, right);
      levelsChanged |= panning.packed() != before;
    }
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == WAVE_EFFECT) {
      selectWave(value);
    } else if (code == SHAPE_EFFECT) {
      keyOn |= setShape(value);
    } else if (code == DacChannel.MODE_EFFECT && sampleMode != (value % 2 == 1)) {
      setSampleMode(!sampleMode);
      pitch.setChanged(true);
      levelsChanged = true;
    }
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case SAMPLE_FREQUENCY_EFFECT -> setSampleFrequency(value);
      case ENVELOPE_MODE_EFFECT -> setEnvelopeMode(value);
      case ENVELOPE_SPEED_EFFECT -> {
        envelope.setSpeed(value);
        writeEnvelopeSpeed();
      }
      case ENVELOPE_FASTER_EFFECT -> envelope.setSlide(value);
      case ENVELOPE_SLOWER_EFFECT -> envelope.setSlide(-value);
      case ENVELOPE_RATIO_EFFECT -> {
        envelope.setRatio(value);
        pitch.setChanged(true);
      }
      default -> {}
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    levelsChanged = true;
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return macroRange.scale(volume & Registers.MAX_VOLUME, macroValue);
  }

  @Override
  protected void applyArpeggio(int step) {
    if (!sampleMode || tuned) {
      super.applyArpeggio(step);
    }
  }

  @Override
  protected void applyVolumeMacro() {
    int before = outVolume;
    super.applyVolumeMacro();
    levelsChanged |= outVolume != before;
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    levelsChanged |= panning.follow(macros);
    if (macros.stepped(ENVELOPE_MODE_MACRO)) {
      setEnvelopeMode(macros.value(ENVELOPE_MODE_MACRO));
    }
    if (macros.stepped(SHAPE_MACRO)) {
      keyOn |= setShape(macros.value(SHAPE_MACRO));
    }
    if (envelope.followRatio(macros, !sampleMode) && !sampleMode) {
      pitch.setChanged(true);
    }
    if (macros.valueOr(MacroTarget.PHASE_RESET, 0) != 0 && active && sampleMode) {
      writeControl(Registers.OFF);
      writeControl();
    }
  }

  @Override
  protected boolean playsSample() {
    return sampleMode;
  }

  /** A sounding channel gets its new waveform in its spare slot, so that no half of it is heard. */
  @Override
  protected void writeWave() {
    waveSlot ^= active ? Registers.CHANNELS : 0;
    registers.wave(waveSlot, waveform);
    if (!sampleMode) {
      registers.selectWave(channel, waveSlot);
    }
  }

  @Override
  protected void writeRegisters() {
    if (levelsChanged) {
      writeLevels();
    }
    boolean rekeys = keyOn || keyOff || keyed;
    boolean retuned = pitch.isChanged();
    if (takeChanges()) {
      writeFrequency(retuned);
      if (rekeys) {
        writeControl();
      }
    }
    if (!context.ticks().rateChanged() && envelope.advanceSlide()) {
      writeEnvelopeSpeed();
    }
  }

  private void playWave(int note) {
    if (sampleMode || note != SAME_NOTE) {
      choice.forgetNote();
    }
    if (sampleMode) {
      tuned = false;
      setSampleMode(false);
      clear();
      writeWave();
    }
    start(note);
  }

  private void playSample(int note, int bankSlot) {
    enterSampleMode();
    switch (sourceFor(note)) {
      case ITS_SAMPLE -> {
        chip.aim(channel, choice.number(), bankSlot);
        start(note);
      }
      case LAST_SAMPLE -> {
        outVolume = volume;
        start(SAME_NOTE);
      }
      case SILENCE -> {
        outVolume = volume;
        stopMacros();
        clear();
      }
    }
  }

  /** A note without a sample is silent only if the legacy mode would find none for it either. */
  private Source sourceFor(int note) {
    if (choice.exists()) {
      return Source.ITS_SAMPLE;
    }
    boolean inBank = context.legacyBank().sampleFor(note) < context.samples().count();
    return inBank ? Source.LAST_SAMPLE : Source.SILENCE;
  }

  private void enterSampleMode() {
    tuned = true;
    setSampleMode(true);
  }

  private void start(int note) {
    super.noteOn(note);
    levelsChanged = true;
    writeControl();
  }

  private void clear() {
    writeControl(Registers.OFF);
    registers.clear(channel);
  }

  private void setSampleMode(boolean on) {
    sampleMode = on;
    pitch.setScale(on ? chip.scaleOf(choice) : chip.waveScale);
  }

  private void setSampleFrequency(int frequency) {
    if (sampleMode) {
      registers.sampleFrequency(channel, Math.max(1, frequency));
      if (keyed) {
        writeControl();
      }
    }
  }

  /** Returns whether the channel must be keyed again for the shape. */
  private boolean setShape(int wavetable) {
    boolean matters = envelope.setShape(wavetable) && !sampleMode;
    levelsChanged |= matters && envelope.is(Envelope.ENABLED);
    return matters;
  }

  private void setEnvelopeMode(int mode) {
    int changes = envelope.differences(mode);
    levelsChanged |= !sampleMode && (changes & ~Envelope.ONE_SHOT) != 0;
    toggleEnvelope(changes & Envelope.ENABLED);
    toggleEnvelope(changes & Envelope.ONE_SHOT);
    envelope.toggle(envelope.differences(mode));
  }

  private void toggleEnvelope(int controlMode) {
    envelope.toggle(controlMode);
    if (controlMode != 0 && !sampleMode) {
      writeControl();
    }
  }

  private void writeEnvelopeSpeed() {
    if (!sampleMode) {
      envelope.writeSpeed();
    }
  }

  private void writeLevels() {
    int left = panning.leftOf(outVolume);
    int right = panning.rightOf(outVolume);
    if (sampleMode) {
      registers.sampleVolumes(channel, left, right);
    } else {
      envelope.write(left, right);
    }
    levelsChanged = false;
  }

  private void writeFrequency(boolean retuned) {
    if (sampleMode) {
      int frequency = Numbers.clamp(pitch.register(), 1, Registers.MAX_SAMPLE_FREQUENCY);
      registers.sampleFrequency(channel, frequency);
    } else {
      int frequency = Numbers.clamp(pitch.register(), 0, Registers.MAX_FREQUENCY);
      registers.frequency(channel, frequency);
      if (retuned) {
        envelope.frequencyChanged(frequency);
      }
    }
  }

  private void writeControl() {
    boolean once = envelope.is(Envelope.ENABLED | Envelope.ONE_SHOT);
    int waveMode = once ? Registers.PLAY_WAVE_ONCE : Registers.PLAY_WAVE;
    int mode = sampleMode ? Registers.PLAY_SAMPLE : waveMode;
    writeControl(active ? mode : Registers.OFF);
  }

  private void writeControl(int mode) {
    keyed = mode != Registers.OFF && !context.isSeeking();
    registers.control(channel, mode);
  }
}
