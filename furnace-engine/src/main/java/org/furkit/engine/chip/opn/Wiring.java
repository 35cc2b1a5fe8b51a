package org.furkit.engine.chip.opn;

import org.furkit.core.chip.OpnChips;
import org.furkit.core.model.FmPatch;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.ay.Ssg;
import org.furkit.engine.chip.fm.Keyboard;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.pitch.PeriodScale;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/**
 * What stays the same about a chip for a whole playback.
 *
 * @param ssgBus a second bus to the chip, so that the SSG's writes can be counted
 * @param prescaler 0, 1 or 2, for FM at once, twice or three times its usual speed
 */
record Wiring(ChipContext context, Model model, Layout layout, Bus bus, Bus ssgBus, int prescaler) {
  /** The YM2203's F-number of block 0 is this times the frequency over the clock. */
  private static final double FREQUENCY_FACTOR = 4_720_270;

  private static final double TIMER_DIVIDER = 36;
  private static final int SSG_DIVIDER = 16;

  /** Connects to a chip, and ends the notes and the mode that an earlier song may have left. */
  static Wiring connect(ChipContext context, Model model, Layout layout) {
    Bus bus = context.connect();
    if (model != Model.YM2612) {
      Ssg.powerOn(bus);
    }
    int prescaler = model.hasPrescaler() ? OpnChips.PRESCALER.get(context.flags()) : 0;
    Wiring wiring = new Wiring(context, model, layout, bus, bus.branch(), prescaler);
    wiring.newRegisters().powerOn(model);
    return wiring;
  }

  int clock() {
    return bus.clock();
  }

  /** The song's channels that play FM, of which a split channel makes four. */
  int fmChannels() {
    return model.channels.size() + (isSplit() ? FmPatch.OPERATORS - 1 : 0);
  }

  boolean isSplit() {
    return layout != Layout.PLAIN;
  }

  /** A view of the registers that knows none of their values. */
  Registers newRegisters() {
    return new Registers(context, bus, model);
  }

  Keyboard newKeyboard() {
    return new Keyboard(bus, clock() / model.resetDivider, model.resetLength);
  }

  BlockScale newScale(LivePatch patch) {
    double factor = FREQUENCY_FACTOR * model.slowdown / (prescaler + 1);
    return new BlockScale(context, patch, clock(), factor, model == Model.YM2612 ? 2 : 4);
  }

  PitchScale timerScale() {
    double divider = TIMER_DIVIDER * model.slowdown / (prescaler + 1);
    return new PeriodScale(context.tuning(), clock(), divider);
  }

  int ssgDivider() {
    return (SSG_DIVIDER * model.slowdown) >> prescaler;
  }
}
