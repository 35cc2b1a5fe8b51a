package org.furkit.engine.chip.opn;

import java.util.List;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.ay.Ssg;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.voice.Quirk;

/** A chip's SSG during one playing of a song. */
final class SsgSection {
  private final Bus bus;
  private final Ssg ssg;
  private int counted;

  SsgSection(Wiring wiring) {
    bus = wiring.ssgBus();
    int firstChannel = wiring.fmChannels() + (wiring.layout() == Layout.CSM ? 1 : 0);
    ssg = Ssg.inside(wiring.context(), bus, firstChannel, wiring.ssgDivider());
    counted = writeCount();
  }

  void addRoutes(List<Voice> routes, List<Quirk> quirks) {
    for (Voice voice : ssg.voices()) {
      routes.add(new Route(voice, Voice.SILENT, quirks));
    }
  }

  /** Ends a tick, and returns the number of writes since the last. */
  int tick() {
    ssg.tick();
    int writes = writeCount() - counted;
    counted += writes;
    return writes;
  }

  void refresh() {
    ssg.refresh();
    counted = writeCount();
  }

  void render(int samples) {
    ssg.render(samples);
  }

  private int writeCount() {
    return bus.writeCount() + ssg.sparedRepeats();
  }
}
