package org.furkit.engine.chip.gameboy;

import org.furkit.core.chip.WavetableChips;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WavePhase;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.macro.Waveform;

/** The wavetable channel. It must be stopped to load a waveform, and has only four volumes. */
final class WaveChannel extends GameBoyVoice {
  private static final int ADVANCE_MODEL = 3;

  /** The register's codes for silence, a quarter, a half and full. */
  private static final int[] LEVELS = {0, 3, 2, 1};

  private static final int VOLUMES_PER_LEVEL = 4;

  /** The Advance's extra level, which it gives to the volumes 12 and 13. */
  private static final int THREE_QUARTERS = 5;

  private final WaveChoice wave;
  private final Waveform waveform;
  private final WavePhase phase;
  private final boolean advance;
  private final int inversion;
  private boolean doubled;
  private int period;

  WaveChannel(GameBoy chip) {
    super(chip, Registers.WAVE);
    wave = new WaveChoice(context, Registers.WAVE_WIDTH, Registers.WAVE_HEIGHT);
    waveform = wave.waveform();
    phase = new WavePhase(context, chip.clock / 2);
    advance = WavetableChips.GAME_BOY_MODEL.get(context.flags()) == ADVANCE_MODEL;
    inversion = WavetableChips.INVERT_WAVE.get(context.flags()) ? Registers.WAVE_HEIGHT : 0;
  }

  @Override
  public void noteOn(int note) {
    boolean wasDoubled = doubled;
    doubled = advance && instrument().gameBoy().doubleWave();
    waveform.setWidth(width());
    wave.startNote(instrument(), instrumentChanged);
    if (doubled != wasDoubled) {
      wave.select(wave.number());
    }
    super.noteOn(note);
  }

  @Override
  public void setVolume(int level) {
    volume = level;
    outVolume = level;
    writeVolume(level);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == WaveVoice.WAVE_EFFECT) {
      wave.select(value);
      keyOn |= active;
    } else if (code == NOISE_LENGTH_EFFECT || code == DUTY_EFFECT) {
      duty = value;
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    writeWave();
  }

  @Override
  public void tick() {
    phase.advance(period);
    super.tick();
  }

  @Override
  protected void restoreVolume() {}

  @Override
  protected void outVolumeChanged() {
    if (softwareEnvelope) {
      writeVolume(outVolume);
      holdEnvelope();
    }
  }

  @Override
  protected void dutyStepped() {
    if (!softwareEnvelope && context.has(CompatFlag.WAVE_DUTY_IS_VOL)) {
      writeVolume(duty % LEVELS.length * VOLUMES_PER_LEVEL);
    }
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    keyOn |= wave.follow(macros) && !keyOff;
    if (macros.fired(MacroTarget.PHASE_RESET)) {
      phase.reset();
    }
  }

  @Override
  protected void writeChanges() {
    if (active && waveform.advance()) {
      writeWave();
      keyOn |= !keyOff;
    }
    super.writeChanges();
  }

  @Override
  protected void writeNote() {
    if (keyOn) {
      registers.waveMode(0);
      registers.waveMode(Registers.WAVE_ENABLE | (doubled ? Registers.WAVE_BOTH_BANKS : 0));
      writeVolume(outVolume);
    }
    if (keyOff) {
      writeVolume(0);
    }
    period = writeTone(keyOn);
  }

  private int width() {
    return doubled ? 2 * Registers.WAVE_WIDTH : Registers.WAVE_WIDTH;
  }

  private void writeVolume(int level) {
    boolean threeQuarters = advance && (level == 12 || level == 13);
    int index = (level & Registers.MAX_VOLUME) / VOLUMES_PER_LEVEL;
    registers.waveLevel(threeQuarters ? THREE_QUARTERS : LEVELS[index]);
  }

  /** On the Advance, writes go to the bank that is not selected. */
  private void writeWave() {
    int rotation = phase.rotation(width());
    registers.waveMode(advance ? Registers.WAVE_SECOND_BANK : 0);
    writeBank(rotation);
    if (doubled) {
      registers.waveMode(0);
      writeBank(rotation + Registers.WAVE_WIDTH);
    }
  }

  private void writeBank(int firstStep) {
    for (int step = 0; step < Registers.WAVE_WIDTH; step += 2) {
      registers.waveSteps(step, level(firstStep + step), level(firstStep + step + 1));
    }
  }

  private int level(int step) {
    return waveform.get(step & (width() - 1)) ^ inversion;
  }
}
