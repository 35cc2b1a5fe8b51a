package org.furkit.importer.source;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.Zlib;

/** Looks at the start of a file, where its signature is. */
public final class FileHead {
  private static final int SIZE = 16;

  private FileHead() {}

  /** Tells whether these ASCII characters are at an offset. */
  public static boolean has(byte[] content, int offset, String signature) {
    return offset < content.length
        && BlockReader.of(content, "header").at(offset, "header").startsWith(signature);
  }

  /** Returns a reader of the file's first bytes, which are inflated if they are compressed. */
  public static BlockReader of(byte[] content) {
    return BlockReader.of(Zlib.isCompressed(content) ? inflateStart(content) : content, "header");
  }

  private static byte[] inflateStart(byte[] content) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(content);
      byte[] start = new byte[SIZE];
      return Arrays.copyOf(start, inflater.inflate(start));
    } catch (DataFormatException notCompressedAfterAll) {
      return content;
    } finally {
      inflater.end();
    }
  }
}
