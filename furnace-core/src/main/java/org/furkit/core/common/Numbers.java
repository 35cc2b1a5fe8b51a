package org.furkit.core.common;

/** Integer arithmetic that Java 17 lacks, or does otherwise than Furnace. */
public final class Numbers {
  private Numbers() {}

  /** The nearest value from {@code min} to {@code max}. */
  public static int clamp(int value, int min, int max) {
    return Math.max(min, Math.min(max, value));
  }

  /** Rounds up to a multiple of a power of two. */
  public static int roundUp(int value, int multiple) {
    return (value + multiple - 1) & -multiple;
  }

  /** The bits that a number needs: 0 for 0, 1 for 1, 2 for 2 and 3, and so on. */
  public static int bitLength(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value);
  }

  /**
   * Drops the fraction. What does not fit becomes the lowest integer, as on x86 and unlike Java's
   * cast. Songs hear the difference, since a free slide aims at a note far out of range.
   */
  public static int truncate(double value) {
    return Math.abs(value) < 0x1p31 ? (int) value : Integer.MIN_VALUE;
  }

  /** Rounds halves away from zero, and overflows like {@link #truncate}. */
  public static int round(double value) {
    return truncate(value < 0 ? value - 0.5 : value + 0.5);
  }
}
