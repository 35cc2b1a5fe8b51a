package org.furkit.engine.chip.x1010;

import java.util.List;
import org.furkit.core.chip.WavetableChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;
import org.jspecify.annotations.Nullable;

/** The X1-010 and its sample ROM. */
public final class X1010 extends ChipDriver {
  private static final int WAVE_FACTOR = 1 << 22;
  private static final int SAMPLE_FACTOR = 1 << 13;
  private static final int BANK_SIZE = 0x2_0000;
  private static final int CAPACITY = 8 * BANK_SIZE;
  private static final int BANKED_CAPACITY = 128 * BANK_SIZE;

  final ChipContext context;
  final Registers registers;
  final PitchScale waveScale;
  final boolean stereo;
  private final Bus bus;
  private final int clock;
  private final boolean banked;
  private final SampleRom rom;
  private final PitchScale missingSampleScale;
  private final @Nullable PitchScale[] sampleScales;

  public X1010(ChipContext context) {
    this.context = context;
    clock = context.clock();
    bus = context.connect();
    registers = new Registers(bus);
    waveScale = scale(WAVE_FACTOR);
    missingSampleScale = scale(SAMPLE_FACTOR);
    sampleScales = new PitchScale[context.samples().count()];
    stereo = WavetableChips.X1_STEREO.get(context.flags());
    banked = WavetableChips.X1_BANKED.get(context.flags());
    rom = new SampleRom(context, "sample ROM", banked ? BANKED_CAPACITY : CAPACITY);
    fillRom();
    rom.loadInto(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    for (int channel = 0; channel < Registers.CHANNELS; channel++) {
      registers.control(channel, Registers.OFF);
    }
    return voices(Registers.CHANNELS, channel -> new X1010Voice(this, channel));
  }

  /** The scale on which a sample is in tune. */
  PitchScale scaleOf(SampleChoice choice) {
    if (!choice.exists()) {
      return missingSampleScale;
    }
    PitchScale scale = sampleScales[choice.number()];
    if (scale == null) {
      scale = scale(SAMPLE_FACTOR * choice.frequencyFactor());
      sampleScales[choice.number()] = scale;
    }
    return scale;
  }

  /** Points a channel at a sample. Boards with banks show the sample's bank in a chosen slot. */
  void aim(int channel, int sample, int slot) {
    int start = rom.play(sample);
    int length = context.samples().get(sample).frames();
    if (banked) {
      bus.write(Bus.BANK + slot, start / BANK_SIZE);
      start = slot * BANK_SIZE + start % BANK_SIZE;
      length = Math.min(length, BANK_SIZE);
    }
    registers.sampleRange(channel, start, start + length);
  }

  private PitchScale scale(double factor) {
    return new FrequencyScale(context.tuning(), clock, factor);
  }

  private void fillRom() {
    for (int sample : rom.samplesIn(0)) {
      byte[] data = SampleData.pcm8(context.samples().get(sample));
      int length = Numbers.roundUp(data.length, Registers.PAGE);
      if (banked) {
        length = rom.limit(sample, length, BANK_SIZE);
        rom.keepInBank(length, BANK_SIZE);
      }
      rom.add(sample, data, length);
    }
  }
}
