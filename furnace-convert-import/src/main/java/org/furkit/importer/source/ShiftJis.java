package org.furkit.importer.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import org.furkit.core.Text;

/** The encoding of names from Japanese programs. Not every platform has it. */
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
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Text.encode(name));
      return Charset.forName("windows-31j").newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException | UnsupportedCharsetException e) {
      return name;
    }
  }
}
