package org.furkit.engine.chip.nes;

import java.util.List;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;

/** The NES's 2A03: two pulses, a triangle, noise, and the DMC, which plays DPCM or PCM. */
public final class Nes extends Apu {
  private static final int DMC_LEVEL_EFFECT = 0x11;
  private static final int FRAME_COUNTER_EFFECT = 0x17;
  private static final int DPCM_MODE_EFFECT = 0x18;
  private static final int DPCM_RATE_EFFECT = 0x20;

  private static final DacPort DAC =
      new DacPort(Registers.DMC, Registers.DMC_LEVEL, DacFormat.UNSIGNED_7);

  private final DpcmMemory memory;
  private final SampleStream stream;
  private DmcVoice dmc;
  private boolean fiveSteps;

  public Nes(ChipContext context) {
    super(context, Registers.OF_NES);
    Bus bus = registers.bus();
    registers.dmcLevel(0);
    registers.frameCounter(false);
    memory = new DpcmMemory(context, bus);
    stream = bus.openStream(DAC);
    dmc = new DmcVoice(this, memory, stream);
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

  @Override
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
