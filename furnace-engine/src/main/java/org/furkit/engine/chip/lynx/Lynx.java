package org.furkit.engine.chip.lynx;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.ToneChips;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;
import org.jspecify.annotations.Nullable;

/** The Lynx's four shift registers, each of which can play a sample instead. */
public final class Lynx extends ChipDriver {
  private static final int CHANNELS = 4;
  private static final int CLOCK = 16_000_000;

  private static final int UNTUNED_DIVIDER = 64;
  private static final int CYCLES_PER_STEP = 8;

  private final ChipContext context;
  private final Bus bus;
  private final int clock;
  private final boolean tuned;
  private final List<SampleStream> streams = new ArrayList<>();
  private final @Nullable PitchScale[] scales = new PitchScale[Taps.MASK + 1];
  private List<LynxVoice> channels = List.of();

  public Lynx(ChipContext context) {
    this.context = context;
    clock = context.clock();
    bus = context.connect();
    tuned = ToneChips.LYNX_TUNED.get(context.flags());
    for (int channel = 0; channel < CHANNELS; channel++) {
      Registers registers = new Registers(bus, channel);
      registers.stop();
      registers.feedback(0);
      streams.add(context.rendersPcm() ? SampleStream.NONE : registers.openStream());
    }
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    Registers.enableStereo(bus);
    channels =
        voices(CHANNELS, i -> new LynxVoice(context, this, new Registers(bus, i), streams.get(i)));
    return channels;
  }

  @Override
  protected void render(int samples) {
    for (int i = 0; i < CHANNELS; i++) {
      channels.get(i).render(samples);
    }
  }

  /** Whether notes keep their pitch whatever the length of the waveform. */
  boolean isTuned() {
    return tuned;
  }

  PitchScale toneScale(int duty) {
    int taps = tuned ? duty & Taps.MASK : 0;
    PitchScale scale = scales[taps];
    if (scale == null) {
      int divider = tuned ? CYCLES_PER_STEP * Taps.cycleLength(taps) : UNTUNED_DIVIDER;
      scale = new PeriodScale(context.tuning(), clock, divider);
      scales[taps] = scale;
    }
    return scale;
  }

  PitchScale sampleScale() {
    return new FrequencyScale(context.tuning(), clock, CLOCK);
  }
}
