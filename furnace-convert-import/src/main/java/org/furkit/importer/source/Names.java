package org.furkit.importer.source;

import java.util.Arrays;
import org.furkit.core.Text;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;

/** The ways in which names are stored. Bytes that are not UTF-8 are kept, as {@link Text} says. */
public final class Names {
  private Names() {}

  /** Reads a field of a fixed size, in which a zero byte ends the name early. */
  public static String padded(BlockReader in, int size) {
    byte[] field = in.bytes(size);
    int length = 0;
    while (length < size && field[length] != 0) {
      length++;
    }
    return Text.decode(field, 0, length);
  }

  /** Reads a name that follows its length. */
  public static String counted(BlockReader in) {
    return padded(in, in.u8());
  }

  /** Returns the name, or the fallback if it is blank. */
  public static String orElse(String name, String fallback) {
    return name.isBlank() ? fallback : name;
  }

  /** Writes as many whole characters as leave room for a zero byte in a field of a fixed size. */
  public static void writePadded(BlockWriter out, String name, int size) {
    String kept = name.substring(0, name.offsetByCodePoints(0, characters(name, size)));
    while (Text.encode(kept).length >= size) {
      kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
    }
    out.bytes(Arrays.copyOf(Text.encode(kept), size));
  }

  private static int characters(String name, int most) {
    return Math.min(most, name.codePointCount(0, name.length()));
  }
}
