package org.furkit.engine.chip.opn;

import java.util.List;
import org.furkit.engine.chip.ay.Ssg;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipDriver;

/** The YM2203 of the PC-88 and many arcade boards: three FM channels and the SSG, in mono. */
@SuppressWarnings("NullAway.Init") // The sections are made by reset(), before the first tick.
public final class Ym2203 extends ChipDriver {
  private final Wiring wiring;
  private FmSection fm;
  private SsgSection ssg;

  public Ym2203(ChipContext context, Layout layout) {
    wiring = Wiring.connect(context, Model.YM2203, layout);
  }

  @Override
  protected List<? extends Voice> reset() {
    Registers registers = wiring.newRegisters();
    registers.silence(Model.YM2203);
    Ssg.silence(wiring.bus());
    registers.writePrescaler(wiring.prescaler());
    fm = new FmSection(wiring, registers, null);
    ssg = new SsgSection(wiring);
    List<Voice> routes = fm.routes(Voice.SILENT, Voice.SILENT);
    if (wiring.layout() == Layout.CSM) {
      routes.add(fm.new SwitchingRoute(fm.timer(), Voice.SILENT, Route.FM_QUIRKS));
    }
    ssg.addRoutes(routes, wiring.isSplit() ? Route.FM_QUIRKS : Route.OTHER_QUIRKS);
    return routes;
  }

  @Override
  protected void tick() {
    ssg.tick();
    fm.runMacros();
    fm.writeChanges();
    fm.endTick(0);
  }

  @Override
  protected void refresh() {
    fm.refresh();
    ssg.refresh();
  }

  @Override
  protected void render(int samples) {
    ssg.render(samples);
  }
}
