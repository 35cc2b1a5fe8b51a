package org.furkit.vgm.file.read;

import java.util.ArrayList;
import java.util.List;
import org.furkit.vgm.file.Header;

/** Reads the GD3 tag: a magic number, a version, a length, and texts that each end with a zero. */
final class Gd3Reader {
  private static final int LENGTH_FIELD = 8;
  private static final int TEXTS = 12;

  private Gd3Reader() {}

  /** Returns the texts in their order, as far as they can be read. */
  static List<String> read(FileBytes file, FileHeader header, Problems problems) {
    long start = header.follow(Header.GD3_OFFSET);
    if (start == FileHeader.NOWHERE) {
      return List.of();
    }
    if (!file.has(start, TEXTS) || !file.hasMagic(start, Header.GD3_MAGIC)) {
      problems.add("the GD3 offset leads to " + Problems.hex(start) + ", where no tag starts");
      return List.of();
    }
    long end = start + TEXTS + file.u32((int) start + LENGTH_FIELD);
    if (end > file.size()) {
      problems.add("the GD3 tag reaches past the end of the file");
    }
    return readTexts(file, (int) start + TEXTS, (int) Math.min(end, file.size()), problems);
  }

  private static List<String> readTexts(FileBytes file, int start, int end, Problems problems) {
    List<String> texts = new ArrayList<>();
    int from = start;
    while (texts.size() < Header.GD3_TEXTS) {
      int to = from;
      while (to + Character.BYTES <= end && file.u16(to) != 0) {
        to += Character.BYTES;
      }
      texts.add(file.utf16(from, to));
      from = to + Character.BYTES;
      if (from > end) {
        problems.add("the GD3 tag ends before its eleven texts do");
        break;
      }
    }
    return texts;
  }
}
