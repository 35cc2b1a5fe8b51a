package org.furkit.importer.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Optional;

/** The JDK's decoder of Shift-JIS. The web page puts the browser's in this class's place. */
final class Windows31j {
  private Windows31j() {}

  /** Returns nothing if the bytes are not Shift-JIS. */
  static Optional<String> decode(byte[] bytes) {
    try {
      return Optional.of(
          Charset.forName("windows-31j").newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException | UnsupportedCharsetException e) {
      return Optional.empty();
    }
  }
}
