package org.furkit.cli.syntax;

import java.util.List;
import org.furkit.core.common.Typos;

/** Guesses which command or option a mistyped word stands for. */
public final class Spelling {
  private static final int MAX_SLIPS = 2;

  private Spelling() {}

  /** Returns "; did you mean X?" for the nearest known word, or nothing if none is near. */
  public static String suggestion(String typed, List<String> known) {
    String nearest = Typos.nearest(typed, known, MAX_SLIPS);
    return nearest == null ? "" : "; did you mean " + nearest + "?";
  }
}
