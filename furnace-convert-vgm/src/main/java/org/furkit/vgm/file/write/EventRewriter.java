package org.furkit.vgm.file.write;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.VgmLog;

/** Moves a log's events and their loop point. A subclass overrides the kinds that it changes. */
abstract class EventRewriter {
  final Events out = new Events();

  final Events rewrite(VgmLog log, Events in) {
    ChipPort[] ports = log.chips().toArray(new ChipPort[0]);
    for (int position = 0; position < in.size(); position++) {
      if (position == in.loopPosition()) {
        onLoopPoint();
      }
      int event = in.get(position);
      if (Events.isWrite(event)) {
        ChipPort port = ports[Events.port(event)];
        onWrite(port, port.registerOf(event), port.valueOf(event));
      } else if (Events.isWait(event)) {
        onWait(Events.samples(event), Events.endsTick(event));
      } else {
        onCommand(in.command(event));
      }
      in.discardPageEndingAt(position + 1);
    }
    if (in.size() == in.loopPosition()) {
      onLoopPoint();
    }
    onEnd();
    return out;
  }

  void onLoopPoint() {
    out.loopFrom(out.size());
  }

  void onEnd() {}

  void onWrite(ChipPort port, int register, int value) {
    out.addWrite(port, register, value);
  }

  void onWait(int samples, boolean endsTick) {
    out.addWait(samples, endsTick);
  }

  void onCommand(Command command) {
    out.add(command);
  }
}
