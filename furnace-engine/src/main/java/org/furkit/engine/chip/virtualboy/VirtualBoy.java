package org.furkit.engine.chip.virtualboy;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.WavetableChips;
import org.furkit.engine.macro.Waveform;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/**
 * Five wavetable channels and noise. A waveform can be loaded only while every channel is stopped,
 * so a song may choose to keep its first five wavetables in the chip for good.
 */
public final class VirtualBoy extends ChipDriver {
  private static final int DIVIDER = 16;

  final ChipContext context;
  final Registers registers;
  final PitchScale scale;
  final int clock;
  final boolean fixedWaves;

  /** False for songs that load waveforms while playing, which only emulators allow. */
  final boolean stopsToLoad;

  private List<VsuVoice> voices = List.of();
  private boolean wavesChanged;

  public VirtualBoy(ChipContext context) {
    this.context = context;
    clock = context.clock();
    registers = new Registers(context.connect());
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    fixedWaves = WavetableChips.ROM_MODE.get(context.flags());
    stopsToLoad = !WavetableChips.LOADS_WHILE_PLAYING.get(context.flags());
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    if (fixedWaves) {
      loadFixedWaves();
    }
    voices = new ArrayList<>();
    for (int channel = 0; channel < Registers.CHANNELS; channel++) {
      VsuVoice voice =
          switch (channel) {
            case Registers.SWEEP_CHANNEL -> new SweepVoice(this);
            case Registers.NOISE_CHANNEL -> new NoiseVoice(this);
            default -> new VsuVoice(this, channel);
          };
      voice.start();
      voices.add(voice);
    }
    return voices;
  }

  @Override
  protected void tick() {
    wavesChanged = false;
    super.tick();
    if (wavesChanged && !fixedWaves) {
      reloadWaves();
    }
  }

  /** Has the waveforms loaded at the end of this tick. */
  void waveChanged() {
    wavesChanged = true;
  }

  private void loadFixedWaves() {
    Waveform waveform =
        new Waveform(context.song().wavetables(), Registers.WAVE_WIDTH, Registers.WAVE_HEIGHT);
    for (int slot = 0; slot < Registers.WAVES; slot++) {
      waveform.select(slot);
      registers.wave(slot, waveform, 0);
    }
  }

  /** Stopping restarts every channel, so all waveforms are rotated to where they were. */
  private void reloadWaves() {
    if (stopsToLoad) {
      registers.stopAll();
    }
    for (int channel = 0; channel < Registers.WAVES; channel++) {
      voices.get(channel).loadWave();
    }
    if (stopsToLoad) {
      for (int channel = 0; channel < Registers.CHANNELS; channel++) {
        registers.play(channel);
      }
    }
  }
}
