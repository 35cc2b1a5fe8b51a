package org.furkit.engine.math;

/** The two hexadecimal digits of an effect's code or value, which the manual writes as xy. */
public final class Digits {
  private Digits() {}

  /** The first digit. */
  public static int x(int value) {
    return value >> 4;
  }

  /** The second digit. */
  public static int y(int value) {
    return value & 0x0F;
  }

  /** The lowest bit of each digit, as bit 1 for the first and bit 0 for the second. */
  public static int switches(int value) {
    return (x(value) & 1) << 1 | (value & 1);
  }

  /** Whether a code is one of the sixteen from {@code first}, which together make one effect. */
  public static boolean isWideEffect(int code, int first) {
    return x(code) == x(first);
  }

  /** The three-digit value of such an effect, whose first digit is the code's last. */
  public static int wideValue(int code, int value) {
    return y(code) << 8 | value;
  }
}
