package org.furkit.engine.chip.ay;

import java.util.List;
import org.furkit.core.chip.PsgChips;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;
import org.furkit.engine.voice.ChipVoice;

/** The AY-3-8910 as a chip of its own, and its clones. */
public final class Ay8910 extends ChipDriver {
  private static final int DIVIDER = 8;

  /** The values of the {@code chipType} flag. */
  private enum Model {
    AY8910,
    YM2149,
    SUNSOFT_5B,
    AY8914
  }

  private final ChipContext context;
  private final Bus bus;
  private final Ssg.Wiring wiring;
  private Ssg ssg;

  public Ay8910(ChipContext context) {
    this.context = context;
    Model model = context.choice(PsgChips.AY_MODEL, Model.values());
    boolean sunsoft = model == Model.SUNSOFT_5B;
    boolean halved = sunsoft || (model == Model.YM2149 && PsgChips.HALF_CLOCK.get(context.flags()));
    bus = context.connect();
    wiring =
        new Ssg.Wiring(
            0, bus.clock(), halved ? 2 * DIVIDER : DIVIDER, halved, model == Model.AY8914);
    ssg = new Ssg(context, bus, wiring);
    Ssg.powerOn(bus);
  }

  @Override
  protected List<? extends ChipVoice> reset() {
    Ssg.silence(bus);
    ssg = new Ssg(context, bus, wiring);
    return ssg.voices();
  }

  @Override
  protected void tick() {
    ssg.tick();
  }

  @Override
  protected void refresh() {
    ssg.refresh();
  }

  @Override
  protected void render(int samples) {
    ssg.render(samples);
  }
}
