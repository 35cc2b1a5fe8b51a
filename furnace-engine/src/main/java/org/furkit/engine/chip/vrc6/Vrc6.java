package org.furkit.engine.chip.vrc6;

import java.util.List;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The VRC6: two pulses with eight duties, and a sawtooth. */
public final class Vrc6 extends ChipDriver {
  private static final int PULSE_STEPS = 16;
  private static final int SAW_STEPS = 14;

  private final ChipContext context;
  private final Registers registers;
  private final PitchScale pulseScale;
  private final PitchScale sawScale;

  public Vrc6(ChipContext context) {
    this.context = context;
    Bus bus = context.connect();
    registers = new Registers(bus);
    pulseScale = new PeriodScale(context.tuning(), bus.clock(), PULSE_STEPS);
    sawScale = new PeriodScale(context.tuning(), bus.clock(), SAW_STEPS);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    registers.reset();
    return List.of(pulse(0), pulse(1), new Saw());
  }

  private PulseVoice pulse(int channel) {
    DacPort dac = new DacPort(channel, Registers.level(channel), DacFormat.UNSIGNED_4);
    return new PulseVoice(context, registers, channel, pulseScale, registers.bus().openStream(dac));
  }

  private final class Saw extends Vrc6Voice {
    Saw() {
      super(
          Vrc6.this.context,
          Vrc6.this.registers,
          Registers.SAW,
          sawScale,
          Registers.MAX_SAW_VOLUME);
    }

    @Override
    protected void writeVolume(int level) {
      registers.saw(level);
    }
  }
}
