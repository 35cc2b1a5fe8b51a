package org.furkit.engine.chip.pokey;

import org.furkit.core.model.Ints;
import org.jspecify.annotations.Nullable;

/**
 * How a waveform changes the period that a note needs. Waveforms 6 and 7 are both the four-bit
 * polynomial, whose timbre depends on the period modulo 15; each keeps to the periods of one bass.
 */
@SuppressWarnings("ImmutableEnumChecker") // Ints is immutable.
enum Distortion {
  PLAIN(255, 4, 4, 2, null, null),
  BUZZY_BASS(
      251,
      10,
      10,
      5,
      Ints.of(2, 2, 2, 2, 5, 5, 5, 8, 8, 11, 11, 11, 11, 17, 17),
      Ints.of(2, 2, 2, 5, 5, 5, 5, 5, 11, 11, 11, 11, 14, 14, 14)),
  GRITTY_BASS(
      255,
      30,
      10,
      15,
      Ints.of(0, 1, 1, 3, 3, 6, 6, 7, 7, 10, 10, 12, 12, 13, 13),
      Ints.of(1, 1, 4, 4, 4, 6, 7, 7, 9, 10, 10, 12, 12, 15, 15));

  private static final int POLYNOMIAL_LENGTH = 15;
  private static final int CYCLES_PER_STEP = 7;
  private static final int LOW_CLOCK_DIVIDER = 4;

  /** The longest period that fits one register and keeps the timbre. */
  final int maxPeriod;

  private final int divider;
  private final int lowClockDivider;
  private final int fastDivider;
  private final @Nullable Ints remainders;
  private final @Nullable Ints fastRemainders;

  Distortion(
      int maxPeriod,
      int divider,
      int lowClockDivider,
      int fastDivider,
      @Nullable Ints remainders,
      @Nullable Ints fastRemainders) {
    this.maxPeriod = maxPeriod;
    this.divider = divider;
    this.lowClockDivider = lowClockDivider;
    this.fastDivider = fastDivider;
    this.remainders = remainders;
    this.fastRemainders = fastRemainders;
  }

  static Distortion of(int waveform) {
    return waveform == 6 ? BUZZY_BASS : waveform == 7 ? GRITTY_BASS : PLAIN;
  }

  /** The counter's steps for a period given in cycles of the chip's clock. */
  int steps(int cycles, Rate rate) {
    return switch (rate) {
      case FAST -> 2 * cycles / fastDivider;
      case NORMAL -> cycles / CYCLES_PER_STEP / divider;
      case LOW -> cycles / CYCLES_PER_STEP / lowClockDivider / LOW_CLOCK_DIVIDER;
    };
  }

  /** The nearest register value that has this timbre. */
  int snap(int period, Rate rate) {
    Ints allowed = rate == Rate.FAST ? fastRemainders : rate == Rate.NORMAL ? remainders : null;
    int remainder = period % POLYNOMIAL_LENGTH;
    return allowed == null ? period : period - remainder + allowed.get(remainder);
  }

  /** What a channel's counter runs at: the chip's clock, 64 kHz, or 15 kHz. */
  enum Rate {
    FAST,
    NORMAL,
    LOW
  }
}
