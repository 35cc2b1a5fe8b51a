package org.furkit.engine.chip.wonderswan;

import java.util.List;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** Four wavetable channels. The second can play samples, the third sweep, and the fourth noise. */
public final class WonderSwan extends ChipDriver {
  private static final int DIVIDER = 32;
  private static final DacPort DAC =
      new DacPort(Registers.SAMPLE_CHANNEL, Registers.SAMPLE_OUTPUT, DacFormat.UNSIGNED_8);

  final ChipContext context;
  final Registers registers;
  final PitchScale scale;
  final int clock;
  private final SampleStream stream;
  private List<SwanVoice> voices = List.of();

  public WonderSwan(ChipContext context) {
    this.context = context;
    clock = context.clock();
    Bus bus = context.connect();
    registers = new Registers(bus);
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    stream = bus.openStream(DAC);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    voices =
        List.of(
            new SwanVoice(this, 0),
            new SampleVoice(this, stream),
            new SweepVoice(this),
            new NoiseVoice(this));
    return voices;
  }

  /** A channel's phase is reset by switching it off for a moment. */
  @Override
  protected void tick() {
    super.tick();
    int control = 0;
    int resets = 0;
    for (int channel = 0; channel < Registers.CHANNELS; channel++) {
      control |= voices.get(channel).controlBits();
      resets |= voices.get(channel).resetsPhase() ? 1 << channel : 0;
    }
    if (resets != 0) {
      registers.control(control & ~resets);
    }
    registers.control(control);
  }
}
