package org.furkit.core.common;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Guesses which word a mistyped one stands for. */
public final class Typos {
  private Typos() {}

  /**
   * Returns the first known word with the fewest typos, if it has at most {@code allowed}. Letter
   * case does not count.
   */
  public static @Nullable String nearest(String typed, List<String> known, int allowed) {
    String nearest = null;
    int fewest = allowed + 1;
    for (String word : known) {
      if (Math.abs(word.length() - typed.length()) < fewest) {
        int typos = editDistance(typed.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT));
        if (typos < fewest) {
          fewest = typos;
          nearest = word;
        }
      }
    }
    return nearest;
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
