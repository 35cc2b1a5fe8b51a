package org.furkit.json.align;

import java.util.IdentityHashMap;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Subsong;

/** Two revisions of a subsong that number their assets alike, brought to one spacing of rows. */
final class SubsongPair {
  private final Stretch stretch;
  private final Subsong before;
  private final Subsong after;
  private final IdentityHashMap<Channel, MusicPrint> prints = new IdentityHashMap<>();

  SubsongPair(Subsong before, Subsong after) {
    this.stretch = Stretch.between(before, after);
    this.before = stretch.apply(before);
    this.after = after;
  }

  Stretch stretch() {
    return stretch;
  }

  Subsong before() {
    return before;
  }

  Subsong after() {
    return after;
  }

  MusicPrint oldPrint(int channel) {
    return prints.computeIfAbsent(before.channels().get(channel), MusicPrint::of);
  }

  MusicPrint newPrint(int channel) {
    return prints.computeIfAbsent(after.channels().get(channel), MusicPrint::of);
  }
}
