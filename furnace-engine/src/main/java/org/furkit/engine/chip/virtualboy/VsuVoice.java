package org.furkit.engine.chip.virtualboy;

import static org.furkit.engine.voice.Quirk.NOTE_OFF_ENDS_ARPEGGIO;
import static org.furkit.engine.voice.Quirk.NOTE_WRITES_VOLUME;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WavePhase;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.StereoLevels;

/** A plain channel of the Virtual Boy. It plays all the time, and a note off empties its volume. */
class VsuVoice extends WaveVoice {
  private static final int ENVELOPE_EFFECT = 0x12;

  protected final Registers registers;
  private final VirtualBoy chip;
  private final int channel;
  private final WavePhase phase;
  private final StereoLevels panning = new StereoLevels();
  private int frequency;
  private int envelopeSlope;
  private int mode;

  VsuVoice(VirtualBoy chip, int channel) {
    super(
        chip.context,
        chip.scale,
        Registers.MAX_VOLUME,
        new WaveChoice(chip.context, Registers.WAVE_WIDTH, Registers.WAVE_HEIGHT));
    addQuirks(NOTE_OFF_ENDS_ARPEGGIO, NOTE_WRITES_VOLUME);
    this.chip = chip;
    this.registers = chip.registers;
    this.channel = channel;
    phase = new WavePhase(context, chip.stopsToLoad ? chip.clock : 0);
  }

  final void start() {
    writePanning();
    writeMode();
    registers.selectWave(channel, chip.fixedWaves ? 0 : channel);
    registers.play(channel);
  }

  /** Loads the waveform into the channel's own slot. */
  final void loadWave() {
    registers.wave(channel, waveform, phase.rotation(Registers.WAVE_WIDTH));
  }

  @Override
  public void setPanning(int left, int right) {
    panning.set(left, right);
    writePanning();
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == WAVE_EFFECT) {
      selectWave(value);
    } else if (code == ENVELOPE_EFFECT) {
      envelopeSlope = Digits.y(value);
      setMode(Registers.ENVELOPE_MODE, Digits.x(value) & Registers.ENVELOPE_MODE);
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    if (chip.fixedWaves) {
      registers.selectWave(channel, wave.number());
    } else if (channel < Registers.WAVES) {
      loadWave();
    }
    writePanning();
  }

  @Override
  public void tick() {
    phase.advance(Registers.MAX_PERIOD - frequency);
    super.tick();
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return scaleOn(context.linearVolume(), macroValue);
  }

  @Override
  protected void outVolumeChanged() {
    if (active) {
      writeEnvelope();
      writeMode();
    }
  }

  @Override
  protected void applyMacros() {
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      registers.play(channel);
      phase.reset();
    }
    super.applyMacros();
    if (panning.follow(macros)) {
      writePanning();
    }
  }

  @Override
  protected void waveSelected() {
    super.waveSelected();
    if (chip.fixedWaves) {
      registers.selectWave(channel, wave.number());
    }
  }

  @Override
  protected boolean mustReloadWave() {
    return macros.fired(MacroTarget.PHASE_RESET);
  }

  @Override
  protected void writeWave() {
    chip.waveChanged();
  }

  @Override
  protected void writeRegisters() {
    if (keyOff) {
      registers.envelope(channel, 0, 0);
    }
    if (takeChanges()) {
      int period = Numbers.clamp(pitch.register(), 1, Registers.MAX_PERIOD);
      frequency = Registers.MAX_PERIOD + 1 - period;
      registers.frequency(channel, frequency);
    }
  }

  protected final int mode() {
    return mode;
  }

  /** Replaces a field of the mode register, and writes that and the envelope. */
  protected final void setMode(int field, int bits) {
    mode = (mode & ~field) | bits;
    writeEnvelope();
    writeMode();
  }

  protected final void writeEnvelope() {
    registers.envelope(channel, outVolume, envelopeSlope);
  }

  private void writeMode() {
    registers.mode(channel, mode);
  }

  private void writePanning() {
    registers.panning(channel, panning.packed());
  }
}
