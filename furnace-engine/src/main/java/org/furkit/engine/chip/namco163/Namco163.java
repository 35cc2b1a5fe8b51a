package org.furkit.engine.chip.namco163;

import java.util.List;
import org.furkit.core.chip.NesChips;
import org.furkit.core.model.Wavetable;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.macro.Wavetables;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The Namco 163: one to eight channels, which share a small RAM with their waveforms. */
public final class Namco163 extends ChipDriver {
  private static final int CHANNELS_EFFECT = 0x18;
  private static final int LOAD_EFFECT = 0x20;
  private static final int LOAD_POSITION_EFFECT = 0x21;

  /** A channel's turn takes 15 cycles. The scale is that of eight channels. */
  private static final double FREQUENCY_FACTOR = 15 << 19;

  private static final int DETUNE_WEIGHT = 2;
  private static final int SLIDE_UNIT = 16;

  final ChipContext context;
  final Ram ram;
  final PitchScale scale;

  /** Whether a waveform of any length is in tune, where otherwise only one of 32 steps is. */
  final boolean tunesToLength;

  private List<Namco163Voice> voices = List.of();
  private int loadPosition;

  public Namco163(ChipContext context) {
    this.context = context;
    Bus bus = context.connect();
    ram = new Ram(context, bus);
    scale =
        new FrequencyScale(
            context.tuning(), bus.clock(), FREQUENCY_FACTOR, DETUNE_WEIGHT, SLIDE_UNIT);
    tunesToLength = NesChips.N163_LENGTH_COMPENSATION.get(context.flags());
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    ram.clear();
    ram.setChannels(channelCount(NesChips.N163_CHANNELS.get(context.flags())));
    loadPosition = 0;
    voices = voices(Ram.CHANNELS, channel -> new Namco163Voice(this, channel));
    return voices;
  }

  /** A channel that is not in use stands still, and goes on from there if it comes into use. */
  @Override
  protected void tick() {
    for (int channel = 0; channel < ram.channels(); channel++) {
      voices.get(channel).tick();
    }
  }

  @Override
  protected void refresh() {
    ram.setChannels(ram.channels());
    for (int channel = 0; channel < ram.channels(); channel++) {
      voices.get(channel).refresh();
    }
  }

  /** Runs the effect if it is one of those that work from any channel. */
  void effect(int code, int value) {
    switch (code) {
      case CHANNELS_EFFECT -> {
        if (channelCount(value) != ram.channels()) {
          ram.setChannels(channelCount(value));
          refresh();
        }
      }
      case LOAD_EFFECT -> load(value);
      case LOAD_POSITION_EFFECT -> loadPosition = value;
      default -> {}
    }
  }

  private static int channelCount(int setting) {
    return (setting & (Ram.CHANNELS - 1)) + 1;
  }

  /** Loads a wavetable at its own length. */
  private void load(int number) {
    List<Wavetable> tables = context.song().wavetables();
    if (number < tables.size()) {
      Wavetable table = tables.get(number);
      ram.loadWave(
          loadPosition,
          table.values().size(),
          step -> Wavetables.level(table, step, Ram.MAX_LEVEL));
    }
  }
}
