package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.Events;

/** The event that the optimiser is at, and its verdicts so far. All filters share one. */
final class Cursor {
  /** For each position, whether the event is left out. */
  final boolean[] dropped;

  /** The position of the present event. */
  int position;

  /** The position of the last wait. All events after it happen within one sample. */
  int lastWait = -1;

  /** The position up to which the events are at hand. */
  int end;

  /** The {@linkplain Events#page page} that holds them. */
  int[] page = {};

  Cursor(int events) {
    dropped = new boolean[events];
  }

  /** Takes up as many events from a position on as lie together, up to {@code to}. */
  void open(Events events, int from, int to) {
    page = events.page(from);
    end = Math.min(to, Events.pageEnd(from));
  }

  int eventAt(int at) {
    return page[Events.placeInPage(at)];
  }

  /** Moves to an event, which is kept unless a filter drops it anew. */
  void moveTo(int event) {
    position = event;
    dropped[event] = false;
  }

  void drop() {
    dropped[position] = true;
  }
}
