package org.furkit.core.common;

import java.util.List;
import java.util.Locale;

/** Small pieces of English for messages. */
public final class Words {
  private static final int FEW = 4;

  private Words() {}

  /** Returns "1 file" or "2 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (Math.abs(number) == 1 ? "" : "s");
  }

  /**
   * Returns the number of a pattern, order, instrument or effect as Furnace shows it, such as 0A.
   */
  public static String hex(int number) {
    return (number < 0x10 ? "0" : "") + Integer.toHexString(number).toUpperCase(Locale.ROOT);
  }

  /** Returns "a, b" or, of a long list, "a, b, c and 7 more". */
  public static String firstFew(List<String> items) {
    return items.size() <= FEW
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, FEW - 1))
            + " and "
            + (items.size() - FEW + 1)
            + " more";
  }

  /** Returns "game-boy" for the constant {@code GAME_BOY}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
