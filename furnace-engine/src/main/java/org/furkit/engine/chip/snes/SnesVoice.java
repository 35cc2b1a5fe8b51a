package org.furkit.engine.chip.snes;

import org.furkit.core.chip.ComputerPcmChips;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.SamplePatch;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.math.Digits;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** One of the DSP's voices, which plays a sample or a wavetable. */
final class SnesVoice extends ChipVoice {
  private static final int NOISE_EFFECT = 0x11;
  private static final int ECHO_EFFECT = 0x12;
  private static final int PITCH_MODULATION_EFFECT = 0x13;
  private static final int INVERT_EFFECT = 0x14;
  private static final int NOISE_RATE_EFFECT = 0x1D;

  private static final MacroTarget NOISE_RATE_MACRO = MacroTarget.DUTY;
  private static final MacroTarget SPECIAL_MACRO = MacroTarget.EX1;
  private static final MacroTarget GAIN_MACRO = MacroTarget.EX2;

  private static final int SPECIAL_NOISE = 1;
  private static final int SPECIAL_ECHO = 2;
  private static final int SPECIAL_PITCH_MODULATION = 4;
  private static final int SPECIAL_INVERT_RIGHT = 8;
  private static final int SPECIAL_INVERT_LEFT = 16;

  /** The width of a wavetable that plays at the pitch of a sample. */
  private static final int USUAL_WIDTH = 32;

  final Envelope envelope;

  private final Snes chip;
  private final Mixer mixer;
  private final int index;
  private final SampleChoice sample;
  private final WaveChoice wave;
  private final Side left;
  private final Side right;
  private boolean playsWave;
  private int waveWidth;
  private boolean volumeDue;

  /** One of a voice's two outputs. */
  private static final class Side {
    final int chipVolume;
    int panning = Registers.MAX_VOLUME;
    boolean inverted;

    Side(int attenuation) {
      chipVolume = Registers.MAX_VOLUME - attenuation;
    }

    int level(int volume) {
      int level = volume * panning / Registers.MAX_VOLUME * chipVolume / Registers.MAX_VOLUME;
      return inverted ? -level : level;
    }
  }

  SnesVoice(Snes chip, int index, Mixer mixer) {
    super(chip.context, chip.scale, Registers.MAX_VOLUME);
    addQuirks(
        Quirk.VOLUME_SLIDE_IGNORES_MACRO,
        Quirk.SLIDE_STARTS_FROM_ARPEGGIO,
        Quirk.NOTE_WRITES_VOLUME);
    this.chip = chip;
    this.mixer = mixer;
    this.index = index;
    envelope = new Envelope(chip.registers, index);
    sample = new SampleChoice(context, pitch);
    wave = new WaveChoice(context, USUAL_WIDTH, AudioRam.MAX_WAVE_LEVEL);
    left = new Side(ComputerPcmChips.SNES_CUT_LEFT.get(context.flags()));
    right = new Side(ComputerPcmChips.SNES_CUT_RIGHT.get(context.flags()));
    volumeDue = true;
  }

  @Override
  public void noteOn(int note) {
    SamplePatch patch = instrument().sample();
    playsWave = patch.useWave();
    if (playsWave) {
      startWave(patch.waveLength() + 1);
    }
    if (instrumentChanged) {
      envelope.load(instrument().snes());
    }
    if (instrumentChanged || envelope.hasRelease()) {
      envelope.invalidate();
    }
    super.noteOn(playsWave ? note : sample.pick(instrument(), note));
    instrumentChanged = false;
  }

  @Override
  public void noteOff() {
    liftKey();
    if (!envelope.hasRelease()) {
      stopMacros();
    }
  }

  @Override
  public void releaseNote() {
    liftKey();
    macros.release();
  }

  @Override
  public void setPanning(int toLeft, int toRight) {
    left.panning = toLeft >> 1;
    right.panning = toRight >> 1;
    volumeDue = true;
  }

  /** The DSP can only start a sample, so an offset strikes the key, even after a note off. */
  @Override
  public void setSampleOffset(int frames) {
    sample.setOffset(frames);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    mixer.effect(code, value);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case WaveVoice.WAVE_EFFECT -> {
        if (playsWave) {
          wave.select(value);
        }
      }
      case NOISE_EFFECT -> mixer.noise.set(index, value != 0);
      case ECHO_EFFECT -> mixer.echo.set(index, value != 0);
      case PITCH_MODULATION_EFFECT -> mixer.pitchModulation.set(index, value != 0);
      case INVERT_EFFECT -> invert(Digits.x(value) != 0, Digits.y(value) != 0);
      case NOISE_RATE_EFFECT -> mixer.setNoiseRate(value);
      default -> envelope.effect(code, value);
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    sample.select(SampleChoice.NONE);
    volumeDue = true;
    if (active && playsWave) {
      writeWave();
    }
  }

  /** Writes the envelope if it is due. */
  void writeEnvelope() {
    envelope.writeChanges(active);
  }

  /** Writes the volume if it is due. */
  void writeVolume() {
    if (volumeDue) {
      chip.registers.volume(index, left.level(outVolume), right.level(outVolume));
      volumeDue = false;
    }
  }

  @Override
  protected void liftKey() {
    super.liftKey();
    if (envelope.hasRelease()) {
      envelope.invalidate();
    }
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return scaleOn(context.linearVolume(), macroValue);
  }

  @Override
  protected void outVolumeChanged() {
    volumeDue = true;
  }

  /** Notes are rounded to the register, but those of the arpeggio macro are rounded down. */
  @Override
  protected void soundArpeggio(int note) {
    pitch.setBase(chip.arpeggioScale.base(note));
    pitch.setChanged(true);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(NOISE_RATE_MACRO)) {
      mixer.setNoiseRate(macros.value(NOISE_RATE_MACRO));
    }
    if (playsWave) {
      wave.follow(macros);
    }
    followPanning(left, MacroTarget.PAN_LEFT);
    followPanning(right, MacroTarget.PAN_RIGHT);
    if (macros.stepped(SPECIAL_MACRO)) {
      applySpecial(macros.value(SPECIAL_MACRO));
    }
    if (macros.stepped(GAIN_MACRO)) {
      envelope.setGain(macros.value(GAIN_MACRO));
    }
  }

  /** Writes the wavetable and the pitch. The rest waits for its place among the keys. */
  @Override
  protected void writeChanges() {
    if (playsWave && active && wave.waveform().advance()) {
      writeWave();
    }
    if (keyOn || sample.hasOffset()) {
      cue(sample.takeOffset());
      chip.keyOn(index);
    }
    if (keyOff && !envelope.hasRelease()) {
      chip.keyOff(index);
    }
    if (pitch.isChanged()) {
      double factor = playsWave ? (double) waveWidth / USUAL_WIDTH : sample.frequencyFactor();
      // A slide that is never stopped wraps round in 32 bits, as it does in Furnace.
      int wanted = (int) (long) (factor * pitch.register());
      chip.registers.pitch(index, Math.min(wanted, Registers.MAX_PITCH));
    }
    takeChanges();
  }

  private void startWave(int width) {
    sample.select(SampleChoice.NONE);
    sample.forgetNote();
    waveWidth = width;
    if (instrumentChanged) {
      wave.waveform().setWidth(width);
      wave.select(Math.max(0, wave.number()));
    }
    wave.startNote(instrument(), instrumentChanged);
  }

  private void cue(int frame) {
    if (playsWave) {
      chip.memory.cueWave(index);
    } else {
      chip.memory.cueSample(index, sample.number(), frame);
    }
  }

  private void writeWave() {
    chip.memory.writeWave(index, waveWidth, wave.waveform()::get);
  }

  private void followPanning(Side side, MacroTarget macro) {
    if (macros.stepped(macro)) {
      side.panning = macros.value(macro) & Registers.MAX_VOLUME;
      volumeDue = true;
    }
  }

  private void applySpecial(int bits) {
    mixer.noise.set(index, (bits & SPECIAL_NOISE) != 0);
    mixer.echo.set(index, (bits & SPECIAL_ECHO) != 0);
    mixer.pitchModulation.set(index, (bits & SPECIAL_PITCH_MODULATION) != 0);
    invert((bits & SPECIAL_INVERT_LEFT) != 0, (bits & SPECIAL_INVERT_RIGHT) != 0);
  }

  private void invert(boolean onLeft, boolean onRight) {
    left.inverted = onLeft;
    right.inverted = onRight;
    volumeDue = true;
  }
}
