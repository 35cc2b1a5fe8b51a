package org.furkit.engine.chip.nes;

import java.util.List;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.math.Clocks;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The NES's 2A03: two pulses, a triangle, noise, and the DMC, which plays DPCM or PCM. */
public final class Nes extends ChipDriver {
  private static final int DMC_LEVEL_EFFECT = 0x11;
  private static final int FRAME_COUNTER_EFFECT = 0x17;
  private static final int DPCM_MODE_EFFECT = 0x18;
  private static final int DPCM_RATE_EFFECT = 0x20;

  private static final int DIVIDER = 16;
  private static final DacPort DAC =
      new DacPort(Registers.DMC, Registers.DMC_LEVEL, DacFormat.UNSIGNED_7);

  final ChipContext context;
  final Registers registers;
  final PitchScale scale;
  private final DpcmMemory memory;
  private final SampleStream stream;
  private DmcVoice dmc;
  private boolean fiveSteps;

  public Nes(ChipContext context) {
    this.context = context;
    int clock = clock(context);
    Bus bus = context.connect(clock);
    registers = new Registers(bus);
    registers.dmcLevel(0);
    registers.frameCounter(false);
    scale = new PeriodScale(context.tuning(), clock, DIVIDER);
    memory = new DpcmMemory(context, bus);
    stream = bus.openStream(DAC);
    dmc = new DmcVoice(this, memory, stream);
  }

  /** The processor's clock on an NTSC, PAL or Dendy console. */
  static int clock(ChipContext context) {
    return context.clock(Clocks.NTSC / 2, Clocks.PAL * 3 / 8, Clocks.PAL * 2 / 5);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.silence();
    registers.enable(true);
    fiveSteps = false;
    dmc = new DmcVoice(this, memory, stream);
    List<ApuVoice> voices =
        List.of(
            new PulseVoice(this, 0),
            new PulseVoice(this, 1),
            new TriangleVoice(this),
            new NoiseVoice(this),
            dmc);
    for (ApuVoice voice : voices) {
      voice.refresh();
    }
    return voices;
  }

  @Override
  protected void refresh() {
    super.refresh();
    registers.frameCounter(fiveSteps);
  }

  /** Applies the effects that work from any channel. */
  void applyEffect(int code, int value) {
    switch (code) {
      case DMC_LEVEL_EFFECT -> registers.dmcLevel(value);
      case DPCM_MODE_EFFECT -> dmc.setDpcm(value != 0);
      case DPCM_RATE_EFFECT -> dmc.setDpcmRate(value & Registers.MAX_RATE);
      case FRAME_COUNTER_EFFECT -> {
        fiveSteps = value != 0;
        registers.frameCounter(fiveSteps);
      }
      default -> {}
    }
  }
}
