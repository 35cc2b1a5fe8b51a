package org.furkit.engine.chip.wonderswan;

import static org.furkit.engine.voice.Quirk.VOLUME_SLIDE_IGNORES_MACRO;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.chip.wave.WaveChoice;
import org.furkit.engine.chip.wave.WaveVoice;
import org.furkit.engine.math.StereoLevels;

/** A plain channel of the WonderSwan. Volume, volume macro and panning multiply for each side. */
class SwanVoice extends WaveVoice {
  private static final int SPEAKER_EFFECT = 0x20;
  private static final int FULL = Registers.MAX_VOLUME;

  /** A sample instrument's volume macro runs up to 64. */
  private static final int SAMPLE_MACRO_STEPS = 4;

  protected final WonderSwan chip;
  protected final Registers registers;
  private final int channel;
  private final StereoLevels panning = new StereoLevels();

  /** What the volume register is to hold. After a seek, an unplayed channel gets this. */
  private int levels = FULL;

  /** The volume times the macro's level. */
  private int level = FULL * FULL;

  SwanVoice(WonderSwan chip, int channel) {
    super(
        chip.context,
        chip.scale,
        FULL,
        new WaveChoice(chip.context, Registers.WAVE_WIDTH, Registers.WAVE_HEIGHT));
    addQuirks(VOLUME_SLIDE_IGNORES_MACRO);
    this.chip = chip;
    this.registers = chip.registers;
    this.channel = channel;
  }

  /** The channel's part of the control register. */
  int controlBits() {
    return active ? 1 << channel : 0;
  }

  /** Whether the phase reset macro has stepped, whatever its value. */
  final boolean resetsPhase() {
    return macros.stepped(MacroTarget.PHASE_RESET);
  }

  @Override
  public int outputVolume() {
    return level / FULL;
  }

  @Override
  public void setVolume(int newVolume) {
    if (newVolume != volume) {
      volume = newVolume;
      if (!macros.isRunning(MacroTarget.VOLUME)) {
        mix(FULL);
      }
    }
  }

  @Override
  public void setPanning(int left, int right) {
    panning.set(left, right);
    panningChanged();
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == WAVE_EFFECT) {
      selectWave(value);
      keyOn = true;
    }
  }

  @Override
  public void effectAfterNote(int code, int value) {
    if (code == SPEAKER_EFFECT) {
      int doublings = Integer.numberOfTrailingZeros(Integer.highestOneBit(value | 1));
      registers.speaker(Math.max(0, Registers.MAX_SPEAKER_ATTENUATION - doublings));
    }
  }

  @Override
  public void refresh() {
    super.refresh();
    writeLevels(levels);
  }

  /** Gives the macro's own level, since {@link #mix} brings in the channel's. */
  @Override
  protected int scaleVolume(int macroValue) {
    boolean forSamples = instrument().type() == InstrumentType.SAMPLE;
    return forSamples ? Math.min(macroValue / SAMPLE_MACRO_STEPS, FULL) : macroValue;
  }

  @Override
  protected void outVolumeChanged() {
    mix(outVolume);
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (panning.follow(macros)) {
      panningChanged();
    }
  }

  @Override
  protected void waveSelected() {}

  @Override
  protected void writeWave() {
    registers.wave(channel, waveform);
  }

  @Override
  protected void writeRegisters() {
    if (keyOn && !macros.isPresent(MacroTarget.VOLUME)) {
      mix(FULL);
    }
    if (takeChanges()) {
      writePeriod(pitch.register());
    }
  }

  protected void writePeriod(int period) {
    registers.period(channel, Numbers.clamp(period, 1, Registers.MAX_PERIOD));
  }

  protected int pack(int left, int right) {
    return left << 4 | right;
  }

  protected void writeLevels(int packed) {
    registers.volumes(channel, packed);
  }

  private void panningChanged() {
    mix(macros.isPresent(MacroTarget.VOLUME) ? macros.value(MacroTarget.VOLUME) : FULL);
  }

  private void mix(int macroLevel) {
    level = volume * macroLevel;
    levels = pack(level * panning.left() / (FULL * FULL), level * panning.right() / (FULL * FULL));
    writeLevels(levels);
  }
}
