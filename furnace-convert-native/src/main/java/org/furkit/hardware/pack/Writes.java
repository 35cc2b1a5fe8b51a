package org.furkit.hardware.pack;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** The writes of one lane, in the order of time. */
final class Writes {
  /** So many unchanged bytes cost no more than a new step, and take the player less time. */
  private static final int MAX_BRIDGE = 2;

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

  /** Returns the writes before {@code end}, and repeats of their loop until a later tick. */
  Writes unrolled(int loopStart, int end, int until) {
    Writes unrolled = all(0, end);
    Writes loop = all(loopStart, end);
    for (int shift = end - loopStart; loopStart + shift < until; shift += end - loopStart) {
      for (int i = 0; i < loop.size() && loop.tick(i) + shift < until; i++) {
        unrolled.add(loop.tick(i) + shift, loop.offset(i), loop.value(i));
      }
    }
    return unrolled;
  }

  /** Returns the writes in the ticks {@code [from, to)} that matter to a lane of this kind. */
  Writes needed(Lane.Kind kind, int from, int to) {
    return switch (kind) {
      case ORDERED -> all(from, to);
      case TABLE -> all(from, to).lastOfEachOffset();
      case MEMORY -> all(from, to).lastOfEachOffset().changedBytes();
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

  /** Drops the writes that change nothing, unless they join two that do into one run. */
  private Writes changedBytes() {
    Writes kept = new Writes();
    int[] memory = new int[Lane.MAX_OFFSET + 1];
    Arrays.fill(memory, -1);
    int last = -1;
    for (int i = 0; i < size(); i++) {
      if (memory[offset(i)] != value(i)) {
        memory[offset(i)] = value(i);
        boolean joins = last >= 0 && i - last <= MAX_BRIDGE + 1 && isRun(last, i);
        for (int write = joins ? last + 1 : i; write <= i; write++) {
          kept.add(tick(write), offset(write), value(write));
        }
        last = i;
      }
    }
    return kept;
  }

  private boolean isRun(int first, int last) {
    return tick(first) == tick(last) && offset(last) - offset(first) == last - first;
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
