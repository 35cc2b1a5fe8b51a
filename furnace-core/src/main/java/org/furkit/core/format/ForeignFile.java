package org.furkit.core.format;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a file is when it is not Furnace's, and what to do about it. */
public final class ForeignFile {
  static final String SAVED_AS_TEXT =
      "this module was mangled by a text encoding such as UTF-8, which replaced some of its bytes;"
          + " get another copy, sent as binary";

  private static final String FORK =
      "this file is from Furnace-B, a fork whose chip and instrument numbers clash with Furnace's;"
          + " open it in that fork";
  private static final String IMPORT = "; open it in Furnace and save it from there";
  private static final String UNPACK = "; unpack it first";
  private static final String ESCAPED_HEADER =
      "(b?['\"])?(x|\\\\x?78)((\\\\(x|u00)?|%|<)(9C|DA|01)|\\\\(234|332|001))";
  private static final int HEAD_SIZE = 1100;

  private static final List<Mark> MARKS =
      List.of(
          new Mark(0, "Furnace-B module", FORK),
          new Mark(0, "FINB", FORK),
          new Mark(0, "PK\3\4", "this is a zip archive" + UNPACK),
          new Mark(0, "PK\5\6", "this is a zip archive with nothing in it"),
          new Mark(
              0,
              "\u001F\u008B",
              "this is a gzip file, such as a .vgz; if it holds a module, unpack it first"),
          new Mark(0, "7z\u00BC\u00AF", "this is a 7-Zip archive" + UNPACK),
          new Mark(0, "Rar!", "this is a RAR archive" + UNPACK),
          new Mark(0, "\u00FD7zXZ", "this is an xz file" + UNPACK),
          new Mark(
              0, ".DelekDefleMask.", "this is a DefleMask module; convert it with 'furkit import'"),
          new Mark(
              0, "DDMF", "this is an X-Tracker module, which shares only its .dmf with DefleMask"),
          new Mark(0, "DMF\16", "this is a DSMI module, which shares only its .dmf with DefleMask"),
          new Mark(0, "FamiTracker Module", "this is a FamiTracker module" + IMPORT),
          new Mark(0, "Dn-FamiTracker Module", "this is a Dn-FamiTracker module" + IMPORT),
          new Mark(0, "Extended Module:", "this is a FastTracker 2 module" + IMPORT),
          new Mark(0, "IMPM", "this is an Impulse Tracker module" + IMPORT),
          new Mark(44, "SCRM", "this is a Scream Tracker 3 module" + IMPORT),
          new Mark(1080, "M.K.", "this is a ProTracker module" + IMPORT),
          new Mark(0, "Vgm ", "this is a VGM file, which holds register writes and no song"),
          new Mark(0, "MThd", "this is a MIDI file, not a Furnace file"),
          new Mark(8, "WAVE", "this is a WAV file, not a Furnace file"),
          new Mark(
              0,
              "\0\5\26\7",
              "this is an AppleDouble file of macOS, which only describes the file beside it"),
          new Mark(
              0,
              "version https://git-lfs",
              "this is a Git LFS pointer, not the file itself; run \"git lfs pull\""));

  /** Bytes at an offset, one to a character, that give a kind of file away. */
  private record Mark(int offset, String bytes, String message) {}

  private ForeignFile() {}

  /** Says what a file is, if it is an archive, a web page or another tracker's module. */
  public static Optional<String> recognise(byte[] file) {
    String head = head(file);
    for (Mark mark : MARKS) {
      if (head.startsWith(mark.bytes(), mark.offset())) {
        return Optional.of(mark.message());
      }
    }
    String lower = withoutEncoding(head).stripLeading().toLowerCase(Locale.ROOT);
    return lower.startsWith("<") && (lower.contains("html") || lower.contains("<head"))
        ? Optional.of(
            "this is a web page (HTML); download the file itself, not the page that shows it")
        : Optional.empty();
  }

  static String describe(byte[] file) {
    if (file.length == 0) {
      return "the file is empty";
    }
    return recognise(file).orElseGet(() -> describeHead(head(file)));
  }

  private static String head(byte[] file) {
    return new String(file, 0, Math.min(file.length, HEAD_SIZE), StandardCharsets.ISO_8859_1);
  }

  private static String describeHead(String head) {
    for (FileKind kind : FileKind.values()) {
      if (kind.signature().startsWith(head)) {
        return "the file ends early, within its signature; it is truncated, so get another copy";
      }
    }
    return describeText(head);
  }

  private static String describeText(String head) {
    String text = withoutEncoding(head);
    boolean compressed = text.length() > 1 && text.charAt(0) == 'x' && !isPlain(text.charAt(1));
    if (compressed || isEscaped(text) || text.startsWith("-Furnace ")) {
      return SAVED_AS_TEXT;
    }
    if (text.stripLeading().startsWith("{")) {
      return "this is JSON, not a binary Furnace file";
    }
    return "this is not a Furnace module, instrument or wavetable";
  }

  /** Tells whether a zlib header is spelled with an escape: {@code x\9C} or {@code b'x\x9c}. */
  private static boolean isEscaped(String text) {
    return Pattern.compile(ESCAPED_HEADER, Pattern.CASE_INSENSITIVE).matcher(text).lookingAt();
  }

  /** Tells whether a character can follow an x in ordinary text. */
  private static boolean isPlain(char c) {
    return c < 0x7F && c != '?' && (c >= ' ' || Character.isWhitespace(c));
  }

  /** Drops a byte-order mark, and the zero bytes that UTF-16 gives to ASCII. */
  private static String withoutEncoding(String head) {
    if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
      return head.substring(2).replace("\0", "");
    }
    return head.startsWith("\u00EF\u00BB\u00BF") ? head.substring(3) : head;
  }

  /** Tells whether the two bytes at an offset start an escape, or UTF-8 for a byte above 127. */
  static boolean isReencodedByte(byte[] file, int offset) {
    int lead = file[offset] & 0xFF;
    return lead == '\\'
        || ((lead == 0xC2 || lead == 0xC3 || lead == 0xEF) && (file[offset + 1] & 0xC0) == 0x80);
  }
}
