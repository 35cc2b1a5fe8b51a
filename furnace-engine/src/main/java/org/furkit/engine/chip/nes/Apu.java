package org.furkit.engine.chip.nes;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;

/** A chip with the NES's kind of channels: the 2A03 itself, or the MMC5. */
abstract class Apu extends ChipDriver {
  private static final int DIVIDER = 16;

  final ChipContext context;
  final Registers registers;
  final PitchScale scale;

  Apu(ChipContext context, int firstRegister) {
    this.context = context;
    Bus bus = context.connect();
    registers = new Registers(bus, firstRegister);
    scale = new PeriodScale(context.tuning(), bus.clock(), DIVIDER);
  }

  /** Applies the effects that work from any channel. */
  void applyEffect(int code, int value) {}
}
