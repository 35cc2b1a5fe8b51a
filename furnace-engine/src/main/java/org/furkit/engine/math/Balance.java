package org.furkit.engine.math;

import org.furkit.core.common.Numbers;

/** Turns the sequencer's left and right levels, each from 0 to 255, into a chip's panning. */
public final class Balance {
  private Balance() {}

  /** One value from 0 for hard left to {@code range} for hard right. */
  public static int position(int left, int right, int range) {
    float lean = left == right ? 0 : (float) (right - left) / Math.max(left, right);
    return (int) ((1 + lean) * 0.5f * range);
  }

  /** The left level, up to {@code max}, of a position from 0 to {@code range}. */
  public static int left(int position, int range, int max) {
    return right(range - position, range, max);
  }

  /** The right level, up to {@code max}, of a position from 0 to {@code range}. */
  public static int right(int position, int range, int max) {
    return Math.min(max, Numbers.clamp(position, 0, range) * max * 2 / range);
  }

  /** A chip's two bits for a step of the panning macro, which has left in bit 1 and right in 0. */
  public static int macroSwitches(int step, int leftBit, int rightBit) {
    return (step >> 1 & 1) * leftBit | (step & 1) * rightBit;
  }

  /** For a chip that only switches each side: its two bits, or both if neither side has a level. */
  public static int switches(int left, int right, int leftBit, int rightBit) {
    int bits = (left > 0 ? leftBit : 0) | (right > 0 ? rightBit : 0);
    return bits == 0 ? leftBit | rightBit : bits;
  }
}
