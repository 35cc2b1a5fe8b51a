package org.furkit.json.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bytes of a text file in any Unicode encoding. This class needs no JSON parser. */
public final class JsonText {
  static final String CODE_FENCE = "```";

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final List<String> MERGE_MARKERS =
      List.of("<<<<<<<", "|||||||", "=======", ">>>>>>>");
  private static final long TOP_BITS = 0x8080808080808080L;
  private static final byte ZLIB_START = 0x78;
  private static final int BUFFER_SIZE = 8192;

  private final byte[] data;
  private final Charset charset;
  private final int start;

  /** Wraps the bytes without copying them. */
  public JsonText(byte[] data) {
    this.data = data;
    this.charset = charsetOf(data);
    byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
    boolean marked =
        data.length >= mark.length && Arrays.equals(data, 0, mark.length, mark, 0, mark.length);
    this.start = marked ? mark.length : 0;
  }

  /** Goes by the byte-order mark, or else by the zero bytes around the first, ASCII character. */
  private static Charset charsetOf(byte[] data) {
    if (data.length < Integer.BYTES) {
      return StandardCharsets.UTF_8;
    }
    if (data[0] == 0 && data[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (data[2] == 0 && data[3] == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (data[0] == 0 || data[0] == (byte) 0xFE) {
      return StandardCharsets.UTF_16BE;
    }
    return data[1] == 0 || data[0] == (byte) 0xFF
        ? StandardCharsets.UTF_16LE
        : StandardCharsets.UTF_8;
  }

  /**
   * Whether the first character after white space opens an object, or what people put before one.
   */
  public boolean looksLikeJson() {
    // Decoding is slow where it keeps failing, as in a compressed module.
    if (data.length > 0 && data[0] == ZLIB_START) {
      return false;
    }
    int length = Math.min(BUFFER_SIZE, data.length - start);
    String head = new String(data, start, length, charset).stripLeading();
    return head.startsWith("{")
        || head.startsWith("//")
        || head.startsWith("/*")
        || head.startsWith(CODE_FENCE)
        || isMergeMarker(head);
  }

  static boolean isMergeMarker(String line) {
    for (String marker : MERGE_MARKERS) {
      if (line.startsWith(marker)) {
        return true;
      }
    }
    return false;
  }

  /** The bytes after the byte-order mark, if they are UTF-8. */
  @Nullable ByteBuffer utf8() {
    return charset.equals(StandardCharsets.UTF_8) ? bytes() : null;
  }

  Reader reader() {
    return reader(data.length);
  }

  private Reader reader(int end) {
    return new InputStreamReader(new ByteArrayInputStream(data, start, end - start), charset);
  }

  private ByteBuffer bytes() {
    return ByteBuffer.wrap(data, start, data.length - start);
  }

  /** Refuses bytes that are no character, which a lenient decoder would silently replace. */
  void checkEncoding() throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = bytes();
    if (charset.equals(StandardCharsets.UTF_8)) {
      skipAscii(bytes);
    }
    CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE);
    CoderResult result;
    do {
      result = decoder.decode(bytes, characters.clear(), true);
    } while (result.isOverflow());
    if (result.isError()) {
      int line = scan(reader(bytes.position()), Integer.MAX_VALUE, new StringBuilder());
      throw new InvalidJsonException(
          line, "", "the text is not valid " + charset + "; save the file as UTF-8");
    }
  }

  /** Most files are nothing else, and this is several times as fast as the decoder. */
  private static void skipAscii(ByteBuffer bytes) {
    int at = bytes.position();
    while (at <= bytes.limit() - Long.BYTES && (bytes.getLong(at) & TOP_BITS) == 0) {
      at += Long.BYTES;
    }
    bytes.position(at);
  }

  /** The start of a line, counted from 1. */
  String line(int number) throws IOException {
    StringBuilder line = new StringBuilder();
    scan(reader(), number, line);
    return line.toString();
  }

  /** Collects the start of the wanted line, and returns the number of the last line read. */
  private static int scan(Reader text, int wanted, StringBuilder collected) throws IOException {
    char[] buffer = new char[BUFFER_SIZE];
    int line = 1;
    for (int count;
        line <= wanted && collected.length() < BUFFER_SIZE && (count = text.read(buffer)) > 0; ) {
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n') {
          line++;
        } else if (line == wanted) {
          collected.append(buffer[i]);
        }
      }
    }
    return line;
  }
}
