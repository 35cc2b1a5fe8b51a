package org.furkit.hardware.program;

import java.util.Arrays;
import org.furkit.hardware.export.Export;

/** Fits text into a header's field of one byte a character. */
public final class HeaderText {
  /** The last printable character of ASCII. */
  public static final int ASCII = 0x7E;

  /** The last character of ISO 8859-1. */
  public static final int LATIN_1 = 0xFF;

  private HeaderText() {}

  /** Returns {@code size} bytes, padded with zeros. A character past {@code last} becomes "?". */
  public static byte[] field(String text, int size, int last) {
    return Arrays.copyOf(encode(text, last), size);
  }

  /** Like {@link #field(String, int, int)}, with a warning about {@code what} if text is lost. */
  public static byte[] field(Export export, String what, String text, int size, int last) {
    if (text.codePoints().anyMatch(c -> !holds(c, last))) {
      export.warn("the " + what + " has characters that the file cannot hold; they become '?'");
    }
    if (text.codePointCount(0, text.length()) > size) {
      export.warn("the " + what + " is cut to " + size + " characters");
    }
    return field(text, size, last);
  }

  private static byte[] encode(String text, int last) {
    int[] characters = text.codePoints().toArray();
    byte[] bytes = new byte[characters.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (holds(characters[i], last) ? characters[i] : '?');
    }
    return bytes;
  }

  private static boolean holds(int character, int last) {
    return character <= last && !Character.isISOControl(character);
  }
}
