package org.furkit.hardware.pack;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Bytes;

/** Spells the writes of one lane as steps, assuming nothing about the lane's value at the start. */
final class StepEncoder {
  private static final int MAX_WAIT = 255;
  private static final int MIN_RUN = 3;
  private static final int MAX_RUN = 128;
  private static final int MIN_RAMP = 3;
  private static final int MAX_RAMP = 256;
  private static final int UNKNOWN = -1;

  private final Writes writes;
  private final Lane.Kind kind;
  private final int reach;
  private final int end;
  private final List<Bytes> steps = new ArrayList<>();
  private int low = UNKNOWN;
  private int high = UNKNOWN;

  /** The first write that has no step yet. */
  private int next;

  private StepEncoder(Writes writes, Lane.Kind kind, int reach, int end) {
    this.writes = writes;
    this.kind = kind;
    this.reach = reach;
    this.end = end;
  }

  /**
   * Returns steps that fill the ticks {@code [from, to)}.
   *
   * @param reach a change that is smaller than this is given as a difference. Differences make a
   *     sweep repeat itself, while absolute values keep a phrase the same whatever came before it.
   */
  static List<Bytes> encode(Writes writes, Lane.Kind kind, int reach, int from, int to) {
    StepEncoder encoder = new StepEncoder(writes, kind, reach, to);
    encoder.rest(encoder.nextTick() - from);
    while (encoder.next < writes.size()) {
      encoder.encodeNext();
    }
    return encoder.steps;
  }

  /** Returns steps for a loop without writes, whose length does not matter. */
  static List<Bytes> idle() {
    return List.of(Bytes.of(Commands.step(Commands.REST, MAX_WAIT)));
  }

  private void encodeNext() {
    int offset = writes.offset(next);
    int value = writes.value(next);
    int length = runLength();
    if (length >= MIN_RUN) {
      run(length);
    } else if (offset == 0 && length == 2) {
      word(value, writes.value(next + 1));
    } else if (offset == 0) {
      lowByte(value);
    } else if (offset <= 2) {
      step(1, offset == 1 ? Commands.PUT_1 : Commands.PUT_2, value);
    } else {
      step(1, Commands.PUT_AT, offset, value);
    }
  }

  /** Counts the next writes that share a tick and go to one offset after the other. */
  private int runLength() {
    int length = 1;
    while (length < MAX_RUN
        && next + length < writes.size()
        && writes.tick(next + length) == writes.tick(next)
        && writes.offset(next + length) == writes.offset(next) + length) {
      length++;
    }
    return length;
  }

  private void run(int length) {
    int[] operands = new int[2 + length];
    operands[0] = writes.offset(next);
    operands[1] = length;
    for (int i = 0; i < length; i++) {
      operands[2 + i] = writes.value(next + i);
    }
    step(length, Commands.RUN, operands);
  }

  private void lowByte(int newLow) {
    int change = newLow - low;
    if (low != UNKNOWN && Math.abs(change) < reach && change == (byte) change) {
      add(1, change);
    } else {
      step(1, Commands.SET, newLow);
    }
    low = newLow;
  }

  private void word(int newLow, int newHigh) {
    int change = (newHigh - high) * 256 + newLow - low;
    // An addition leaves out a high byte that stays the same.
    boolean adds =
        high != UNKNOWN && Math.abs(change) < reach && (newHigh != high || kind.isWord());
    int ramp = adds && kind == Lane.Kind.SWEEP ? rampLength(change) : 0;
    if (ramp >= MIN_RAMP) {
      steps.add(Bytes.of(Commands.bytes(Commands.RAMP, ramp - 1, change, change >> 8)));
      next += 2 * ramp;
    } else if (adds) {
      add(2, change);
    } else {
      step(2, Commands.SET_WORD, newLow, newHigh);
    }
    low = writes.value(next - 2);
    high = writes.value(next - 1);
  }

  /** Counts the next words that each differ by {@code change}, and last for one tick. */
  private int rampLength(int change) {
    int length = 0;
    int value = high << 8 | low;
    for (int at = next; length < MAX_RAMP && tickOf(at + 2) == tickOf(at) + 1; at += 2) {
      value += change;
      if ((writes.value(at + 1) << 8 | writes.value(at)) != value) {
        break;
      }
      length++;
    }
    return length;
  }

  private void add(int count, int change) {
    boolean tiny = change >= -Commands.NUDGE_BIAS && change < Commands.NUDGE_BIAS;
    if (tiny && tickOf(next + count) == nextTick() + 1) {
      steps.add(Bytes.of((byte) (Commands.NUDGE + Commands.NUDGE_BIAS + change)));
      next += count;
    } else if (change == (byte) change) {
      step(count, Commands.ADD, change);
    } else {
      step(count, Commands.ADD_WORD, change, change >> 8);
    }
  }

  /** Adds the step for the next {@code count} writes, and the wait after them. */
  private void step(int count, int command, int... operands) {
    int wait = tickOf(next + count) - nextTick();
    next += count;
    steps.add(Bytes.of(Commands.step(command, Math.min(wait, MAX_WAIT), operands)));
    rest(wait - MAX_WAIT);
  }

  private void rest(int ticks) {
    for (int left = ticks; left > 0; left -= MAX_WAIT) {
      steps.add(Bytes.of(Commands.step(Commands.REST, Math.min(left, MAX_WAIT))));
    }
  }

  private int nextTick() {
    return tickOf(next);
  }

  private int tickOf(int write) {
    return write < writes.size() ? writes.tick(write) : end;
  }
}
