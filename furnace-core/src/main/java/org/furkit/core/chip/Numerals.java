package org.furkit.core.chip;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes the numbers of flags. */
public final class Numerals {
  private static final int KILO = 1000;
  private static final int MEGA = 1_000_000;

  /** No flag needs more digits, and arithmetic on a longer number could take very long. */
  private static final int MAX_DIGITS = 60;

  private Numerals() {}

  /** Returns a frequency in the largest unit that fits, without rounding: "3.579545 MHz". */
  public static String hertz(int hertz) {
    if (hertz < 100 * KILO) {
      return hertz + " Hz";
    }
    boolean mega = hertz >= MEGA;
    BigDecimal scaled = BigDecimal.valueOf(hertz, mega ? 6 : 3);
    return scaled.stripTrailingZeros().toPlainString() + (mega ? " MHz" : " kHz");
  }

  /** Returns a frequency with a unit, such as {@code 2MHz}, as a number; other text as it is. */
  static String withoutHertz(String written) {
    String lower = written.toLowerCase(Locale.ROOT);
    if (!lower.endsWith("hz")) {
      return written;
    }
    int zeros = lower.endsWith("mhz") ? 6 : lower.endsWith("khz") ? 3 : 0;
    BigDecimal value = decimal(lower.substring(0, lower.length() - (zeros > 0 ? 3 : 2)).trim());
    return value == null ? written : value.movePointRight(zeros).toPlainString();
  }

  /** Returns the digits of a whole number in a range, however it is written: 2e6, 2000000.0. */
  static Optional<String> wholeText(String written, int min, int max) {
    BigDecimal value = decimal(written);
    if (value == null
        || !isWithin(value, min, max)
        || value.compareTo(BigDecimal.valueOf(value.intValue())) != 0) {
      return Optional.empty();
    }
    return Optional.of(plain(written) != null ? written : Integer.toString(value.intValue()));
  }

  static boolean isWithin(BigDecimal value, int min, int max) {
    return value.compareTo(BigDecimal.valueOf(min)) >= 0
        && value.compareTo(BigDecimal.valueOf(max)) <= 0;
  }

  /** Returns the value of digits with perhaps a sign, or null for any other text. */
  static @Nullable Integer plain(String text) {
    try {
      return isAscii(text) ? Integer.valueOf(text) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Returns the value of a decimal number, or null for any other text. */
  static @Nullable BigDecimal decimal(String text) {
    if (text.length() > MAX_DIGITS || !isAscii(text)) {
      return null;
    }
    try {
      BigDecimal value = new BigDecimal(text);
      return value.scale() >= -MAX_DIGITS && value.scale() <= MAX_DIGITS ? value : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** Java reads the digits of every script, and Furnace does not. */
  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
