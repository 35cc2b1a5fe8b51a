package org.furkit.hardware.pack;

import java.util.Map;
import java.util.TreeMap;

/** The writes of one lane, in the order of time. */
final class Writes {
  private final IntList ticks = new IntList();
  private final IntList offsetsAndValues = new IntList();

  void add(int tick, int offset, int value) {
    ticks.add(tick);
    offsetsAndValues.add(offset << 8 | value);
  }

  int size() {
    return ticks.size();
  }

  int tick(int index) {
    return ticks.get(index);
  }

  int offset(int index) {
    return offsetsAndValues.get(index) >> 8;
  }

  int value(int index) {
    return offsetsAndValues.get(index) & 0xFF;
  }

  /** Returns the writes in the ticks {@code [from, to)} that matter to a lane of this kind. */
  Writes needed(Lane.Kind kind, int from, int to) {
    return switch (kind) {
      case ORDERED -> all(from, to);
      case TABLE -> all(from, to).lastOfEachOffset();
      case BYTE, WORD, SWEEP -> changes(kind.isWord(), from, to);
    };
  }

  private Writes all(int from, int to) {
    Writes kept = new Writes();
    for (int i = 0; i < size() && tick(i) < to; i++) {
      if (tick(i) >= from) {
        kept.add(tick(i), offset(i), value(i));
      }
    }
    return kept;
  }

  private Writes lastOfEachOffset() {
    Writes kept = new Writes();
    Map<Integer, Integer> values = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      values.put(offset(i), value(i));
      if (endsTick(i)) {
        int tick = tick(i);
        values.forEach((offset, value) -> kept.add(tick, offset, value));
        values.clear();
      }
    }
    return kept;
  }

  /** The first write is always kept, since a loop may arrive with any value in the register. */
  private Writes changes(boolean word, int from, int to) {
    Writes kept = new Writes();
    int[] bytes = new int[2];
    int written = -1;
    for (int i = 0; i < size() && tick(i) < to; i++) {
      bytes[offset(i)] = value(i);
      int now = bytes[1] << 8 | bytes[0];
      if (tick(i) >= from && endsTick(i) && now != written) {
        written = now;
        kept.add(tick(i), 0, bytes[0]);
        if (word) {
          kept.add(tick(i), 1, bytes[1]);
        }
      }
    }
    return kept;
  }

  private boolean endsTick(int index) {
    return index + 1 == size() || tick(index + 1) != tick(index);
  }
}
