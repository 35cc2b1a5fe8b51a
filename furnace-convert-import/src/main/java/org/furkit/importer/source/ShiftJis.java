package org.furkit.importer.source;

import org.furkit.core.Text;

/** The encoding of names from Japanese programs. */
public final class ShiftJis {
  private ShiftJis() {}

  /** Reads a name again as Shift-JIS, if its bytes are that and not UTF-8. */
  public static String recover(Source source, String name) {
    return source.choose(Misreading.JAPANESE_NAME, name, decode(name));
  }

  private static String decode(String name) {
    if (name.codePoints().noneMatch(Text::isEscapedByte)) {
      return name;
    }
    return Windows31j.decode(Text.encode(name)).orElse(name);
  }
}
