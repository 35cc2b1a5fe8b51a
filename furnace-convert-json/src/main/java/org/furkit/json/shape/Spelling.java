package org.furkit.json.shape;

import java.util.List;
import java.util.Optional;
import org.furkit.core.common.Typos;
import org.furkit.json.io.Quoting;

/** The spelling of keys and names: deriving them, splitting them and correcting them. */
public final class Spelling {
  private static final int MAX_TYPOS = 2;
  private static final int MAX_LISTED = 24;

  private Spelling() {}

  /** {@code PAN_LEFT} becomes {@code panLeft}. */
  public static String camelCase(String constant) {
    StringBuilder name = new StringBuilder(constant.length());
    for (int i = 0; i < constant.length(); i++) {
      char letter = constant.charAt(i);
      if (letter != '_') {
        boolean startsWord = i > 0 && constant.charAt(i - 1) == '_';
        name.append(startsWord ? letter : Character.toLowerCase(letter));
      }
    }
    return name.toString();
  }

  /** {@code panLeft} becomes {@code pan left}, and {@code oldDPCM} becomes {@code old DPCM}. */
  public static String words(String key) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      char letter = key.charAt(i);
      boolean capital = i > 0 && Character.isUpperCase(letter);
      boolean startsWord =
          capital && i + 1 < key.length() && Character.isLowerCase(key.charAt(i + 1));
      if (startsWord || (capital && !Character.isUpperCase(key.charAt(i - 1)))) {
        words.append(' ');
      }
      words.append(startsWord ? Character.toLowerCase(letter) : letter);
    }
    return words.toString();
  }

  /** The question that offers the likeliest correction of a name, if one is near. */
  public static Optional<String> didYouMean(String name, List<String> known) {
    String nearest = Typos.nearest(name, known, Math.min(MAX_TYPOS, name.length() / 2));
    return nearest == null ? Optional.empty() : Optional.of("did you mean \"" + nearest + "\"?");
  }

  /** The message for a name that is not among {@code known}, with the likeliest correction. */
  public static String unknown(String noun, String name, List<String> known) {
    Optional<String> guess = didYouMean(name, known);
    String problem = "unknown " + noun + " " + Quoting.excerpt(name);
    if (guess.isPresent()) {
      return problem + "; " + guess.get();
    }
    return known.size() <= MAX_LISTED
        ? problem + "; use one of " + String.join(", ", known)
        : problem + "; `furkit schema` lists the known ones";
  }
}
