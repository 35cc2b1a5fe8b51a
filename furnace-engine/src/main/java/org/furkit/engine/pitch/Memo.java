package org.furkit.engine.pitch;

import java.util.function.IntUnaryOperator;

/** Remembers the latest register values of pitches. A song keeps returning to the same few. */
final class Memo {
  private static final int SLOT_BITS = 8;
  private static final int HASH_FACTOR = 0x9E3779B9;

  private final IntUnaryOperator formula;
  private final int[] pitches = new int[1 << SLOT_BITS];
  private final int[] registers = new int[pitches.length];

  Memo(IntUnaryOperator formula) {
    this.formula = formula;
    // An unused slot must not hold a pitch that belongs there, as 0 does in the first.
    pitches[0] = 1;
  }

  int registerOf(int steps) {
    int slot = (steps * HASH_FACTOR) >>> (Integer.SIZE - SLOT_BITS);
    if (pitches[slot] != steps) {
      pitches[slot] = steps;
      registers[slot] = formula.applyAsInt(steps);
    }
    return registers[slot];
  }
}
