package org.furkit.engine.chip.pcengine;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.DacChannel;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WavePhase;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.math.StereoLevels;

/** One channel of the PC Engine. */
final class PcEngineVoice extends WaveVoice {
  private static final int NOISE_EFFECT = 0x11;
  private static final MacroTarget NOISE_MACRO = MacroTarget.DUTY;

  /** The noise rates of an octave's notes in DefleMask's layout. */
  private static final int[] OLD_NOISE_RATES = {4, 13, 15, 18, 21, 23, 25, 27, 29, 31, 0, 2};

  private static final int CYCLES_PER_SAMPLE_PERIOD = 4;

  private final PcEngine chip;
  private final Registers registers;
  private final int channel;
  private final DacChannel dac;
  private final WavePhase phase;
  private final StereoLevels panning = new StereoLevels();
  private int period;
  private boolean noise;

  /** The note that sets the noise's rate, where the arpeggio macro replaces the pitch. */
  private int noiseNote;

  /** Whether a waveform is waiting for the sample mode to end. */
  private boolean waveWaits;

  PcEngineVoice(PcEngine chip, int channel, SampleStream stream) {
    super(
        chip.context,
        chip.scale,
        Registers.MAX_VOLUME,
        new WaveChoice(chip.context, Registers.WAVE_WIDTH, (1 << Registers.LEVEL_BITS) - 1));
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO);
    this.chip = chip;
    this.registers = chip.registers;
    this.channel = channel;
    dac = new DacChannel(context, pitch, stream);
    phase = new WavePhase(context, chip.clock / 2);
  }

  @Override
  public void noteOn(int note) {
    if (!dac.switchFor(instrument())) {
      playWave(note);
    } else if (SampleChoice.isSampled(instrument())) {
      dac.markTuned();
      playSample(note);
    } else if (dac.playFromBank(note)) {
      enableSample();
    }
  }

  @Override
  public void noteOff() {
    super.noteOff();
    dac.stop();
  }

  @Override
  public void setPanning(int left, int right) {
    panning.set(left, right);
    registers.panning(channel, panning.packed());
  }

  @Override
  public void setSampleOffset(int frames) {
    dac.seek(frames);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    switch (code) {
      case WAVE_EFFECT -> selectWave(value);
      case NOISE_EFFECT -> setNoise(value);
      case DacChannel.MODE_EFFECT -> dac.setOn(value != 0);
      default -> chip.applyEffect(code, value);
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    registers.panning(channel, panning.packed());
  }

  @Override
  public void tick() {
    phase.advance(period);
    super.tick();
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return scaleOn(context.logVolumeUnlessOld(), macroValue);
  }

  @Override
  protected void outVolumeChanged() {
    if (active) {
      registers.enable(channel, dac.isOn(), outVolume);
    }
  }

  @Override
  protected void soundArpeggio(int note) {
    super.soundArpeggio(note);
    noiseNote = Math.max(0, note);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (hasNoise() && macros.stepped(NOISE_MACRO)) {
      setNoise(macros.value(NOISE_MACRO));
    }
    if (panning.follow(macros)) {
      registers.panning(channel, panning.packed());
    }
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      phase.reset();
      if (active && dac.replay()) {
        enableSample();
        keyOn = true;
      }
    }
  }

  @Override
  protected boolean playsSample() {
    return dac.isOn();
  }

  @Override
  protected boolean mustReloadWave() {
    return waveWaits || macros.fired(MacroTarget.PHASE_RESET);
  }

  @Override
  protected void writeWave() {
    waveWaits = dac.isOn();
    if (!waveWaits) {
      registers.wave(channel, waveform.from(phase.rotation(Registers.WAVE_WIDTH)));
      outVolumeChanged();
    }
  }

  @Override
  protected void writeRegisters() {
    boolean ends = keyOff;
    if (takeChanges()) {
      int wanted = pitch.register();
      dac.setPeriod(wanted, (double) chip.clock / CYCLES_PER_SAMPLE_PERIOD);
      period = Numbers.clamp(wanted, 1, Registers.MAX_PERIOD);
      registers.period(channel, period);
      if (hasNoise()) {
        registers.noise(channel, noise, noiseRate());
      }
    }
    if (ends) {
      registers.disable(channel);
    }
  }

  private void playWave(int note) {
    dac.forgetNote();
    noiseNote = note == SAME_NOTE ? noiseNote : Math.max(0, note);
    registers.enable(channel, false, volume);
    super.noteOn(note);
  }

  private void playSample(int note) {
    if (dac.playTuned(instrument(), note)) {
      enableSample();
      active = true;
      startMacros();
      restoreVolume();
    }
  }

  private void enableSample() {
    boolean fixed = context.has(CompatFlag.DISABLE_SAMPLE_MACRO);
    registers.enable(channel, true, fixed ? Registers.MAX_VOLUME : volume);
  }

  private boolean hasNoise() {
    return channel >= Registers.FIRST_WITH_NOISE;
  }

  private void setNoise(int value) {
    noise = value != 0;
    pitch.setChanged(true);
  }

  private int noiseRate() {
    int note =
        context.tuning().addsArpeggio() ? pitch.arpeggiatedNote() + pitch.macroOffset() : noiseNote;
    return context.has(CompatFlag.PROPER_NOISE_LAYOUT)
        ? note & Registers.MAX_NOISE_RATE
        : OLD_NOISE_RATES[Math.max(0, note) % OLD_NOISE_RATES.length];
  }
}
