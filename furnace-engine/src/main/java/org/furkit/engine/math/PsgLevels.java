package org.furkit.engine.math;

import java.util.Arrays;

/** The logarithmic volume steps of the AY family, as a sample's frames use them. */
public final class PsgLevels {
  private static final double EXPONENT = 0.36;
  private static final double FINE_STEP_DECIBELS = 1.5;
  private static final double[] SHARES = new double[256];

  /** The amplitude at each of the finest steps below the loudest. */
  private static final double[] GAINS = new double[32];

  static {
    Arrays.setAll(GAINS, down -> StrictMath.pow(10, -down * FINE_STEP_DECIBELS / 20));
    Arrays.setAll(SHARES, frame -> StrictMath.pow(frame / 255.0, EXPONENT));
  }

  private PsgLevels() {}

  /** The step, up to {@code max}, that is nearest to an unsigned 8-bit frame. */
  public static int nearest(int frame, int max) {
    return (int) Math.round(SHARES[frame] * max);
  }

  /** The amplitude of a step, where that of {@code max} is 1. */
  public static double gain(int level, int max) {
    return level <= 0 ? 0 : GAINS[Math.max(0, max - level) * GAINS.length / (max + 1)];
  }
}
