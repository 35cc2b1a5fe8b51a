package org.furkit.engine.chip.pcengine;

import java.util.ArrayList;
import java.util.List;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The PC Engine: six wavetable channels that can also play samples, the last two also noise. */
public final class PcEngine extends ChipDriver {
  private static final int LFO_DEPTH_EFFECT = 0x12;
  private static final int LFO_SPEED_EFFECT = 0x13;

  private static final int DIVIDER = 64;

  final ChipContext context;
  final Registers registers;
  final PitchScale scale;

  /** The processor's clock. The sound runs at half of it. */
  final int clock;

  private final List<SampleStream> streams = new ArrayList<>();
  private int lfoPeriod;
  private int lfoDepth;
  private boolean lfoChanged;

  public PcEngine(ChipContext context) {
    this.context = context;
    clock = context.clock();
    Bus bus = context.connect();
    registers = new Registers(context, bus);
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    for (int channel = 0; channel < Registers.CHANNELS; channel++) {
      streams.add(bus.openStream(Registers.directOutput(channel)));
    }
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    lfoPeriod = Registers.MAX_LFO_PERIOD;
    lfoDepth = 0;
    lfoChanged = true;
    return voices(Registers.CHANNELS, i -> new PcEngineVoice(this, i, streams.get(i)));
  }

  @Override
  protected void tick() {
    super.tick();
    if (lfoChanged) {
      lfoChanged = false;
      registers.lfo(lfoPeriod, lfoDepth);
    }
  }

  /** Applies the effects that work from any channel. */
  void applyEffect(int code, int value) {
    if (code == LFO_DEPTH_EFFECT) {
      lfoDepth = value;
      lfoChanged = true;
    } else if (code == LFO_SPEED_EFFECT) {
      lfoPeriod = Registers.MAX_LFO_PERIOD - value;
      lfoChanged = true;
    }
  }
}
