package org.furkit.vgm.file.write;

import org.furkit.vgm.file.Header;
import org.furkit.vgm.file.VgmLog;

/** Writes the GD3 tag: its texts in UTF-16, each ended by a zero. */
final class Gd3Writer {
  private static final int VERSION = 0x100;
  private static final int REPLACEMENT = 0xFFFD;

  private Gd3Writer() {}

  static void write(ByteSink out, VgmLog log) {
    out.pointHere(Header.GD3_OFFSET);
    out.put32(Header.GD3_MAGIC);
    out.put32(VERSION);
    int lengthField = out.reserve(Integer.BYTES);
    int start = out.size();
    for (String text : log.texts()) {
      writeText(out, text);
    }
    out.patch32(lengthField, out.size() - start);
  }

  private static void writeText(ByteSink out, String text) {
    int index = 0;
    while (index < text.length()) {
      int codePoint = text.codePointAt(index);
      index += Character.charCount(codePoint);
      if (Character.isSupplementaryCodePoint(codePoint)) {
        out.put16(Character.highSurrogate(codePoint));
        out.put16(Character.lowSurrogate(codePoint));
      } else {
        // A zero would end the text early, and half a surrogate pair is not UTF-16.
        boolean storable = codePoint != 0 && !Character.isSurrogate((char) codePoint);
        out.put16(storable ? codePoint : REPLACEMENT);
      }
    }
    out.put16(0);
  }
}
