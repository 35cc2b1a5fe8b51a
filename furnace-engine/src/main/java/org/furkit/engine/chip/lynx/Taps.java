package org.furkit.engine.chip.lynx;

/**
 * A channel's waveform, which the duty macro gives as the taps of a 12-bit shift register: bits 0
 * to 8 for taps 0-5, 7, 10 and 11, and bit 9 to integrate the output.
 */
final class Taps {
  /** The bits of a duty value that are taps. */
  static final int MASK = 0x1FF;

  private static final int LOW_TAPS = 0x03F;
  private static final int TAP_7 = 0x040;
  private static final int HIGH_TAPS = 0x180;
  private static final int INTEGRATE = 0x200;
  private static final int STATES = 1 << 12;

  private Taps() {}

  /** The feedback register. */
  static int feedback(int duty) {
    return (duty & LOW_TAPS) | (duty & HIGH_TAPS) >> 1;
  }

  /** The bits that are kept in the control register. */
  static int control(int duty) {
    return (duty & TAP_7) << 1 | (duty & INTEGRATE) >> 4;
  }

  /** The steps after which the waveform repeats, once it has settled from an empty register. */
  static int cycleLength(int duty) {
    int taps = (duty & LOW_TAPS) | (duty & TAP_7) << 1 | (duty & HIGH_TAPS) << 3;
    int[] firstSeen = new int[STATES];
    int state = 0;
    int step = 1;
    while (firstSeen[state] == 0) {
      firstSeen[state] = step++;
      state = (state << 1 | (~Integer.bitCount(state & taps) & 1)) % STATES;
    }
    return step - firstSeen[state];
  }
}
