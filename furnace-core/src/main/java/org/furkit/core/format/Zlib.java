package org.furkit.core.format;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.furkit.core.FurnaceException;

/** The compression around a module. */
public final class Zlib {
  /** Past this size a stream is measured before it gets any more memory. */
  private static final int TRUSTED_SIZE = 8 << 20;

  private static final int CHUNK = 1 << 16;
  private static final int HEADER_SIZE = 2;
  private static final int MEBIBYTE = 1 << 20;

  private Zlib() {}

  /** Tells whether the bytes start with a zlib header. */
  public static boolean isCompressed(byte[] bytes) {
    if (bytes.length < HEADER_SIZE) {
      return false;
    }
    int header = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    return (header & 0x8F20) == 0x0800 && header % 31 == 0;
  }

  /** Inflates a stream, and takes little memory to refuse one of more than {@code limit} bytes. */
  public static byte[] inflate(byte[] compressed, int limit) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(compressed);
      int trusted = Math.min(TRUSTED_SIZE, limit);
      byte[] plain = new byte[(int) Math.min(trusted, 8L * compressed.length + CHUNK)];
      int size = fill(inflater, plain, 0);
      while (!inflater.finished() && size < trusted) {
        plain = Arrays.copyOf(plain, Math.min(trusted, 4 * size));
        size = fill(inflater, plain, size);
      }
      return inflater.finished() ? Arrays.copyOf(plain, size) : inflateLarge(compressed, limit);
    } finally {
      inflater.end();
    }
  }

  private static byte[] inflateLarge(byte[] compressed, int limit) {
    long size = measure(compressed, limit);
    if (size > limit) {
      throw pastLimit(limit);
    }
    byte[] plain = allocate((int) size);
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(compressed);
      fill(inflater, plain, 0);
      return plain;
    } finally {
      inflater.end();
    }
  }

  /**
   * Returns the size of what a stream holds, or some number past {@code limit}. It keeps nothing.
   */
  private static long measure(byte[] compressed, int limit) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(compressed);
      byte[] chunk = new byte[CHUNK];
      long size = 0;
      while (!inflater.finished() && size <= limit) {
        size += fill(inflater, chunk, 0);
      }
      return size;
    } finally {
      inflater.end();
    }
  }

  private static byte[] allocate(int size) {
    try {
      return new byte[size];
    } catch (OutOfMemoryError e) {
      throw new FurnaceException(
          "it inflates to "
              + size / MEBIBYTE
              + " MiB, too large for the memory that Java has; give it more with -Xmx",
          e);
    }
  }

  /** Inflates until the buffer is full or the stream ends, and returns how far it is filled. */
  private static int fill(Inflater inflater, byte[] buffer, int from) {
    int size = from;
    try {
      while (size < buffer.length && !inflater.finished()) {
        int added = inflater.inflate(buffer, size, buffer.length - size);
        if (added == 0 && !inflater.finished()) {
          throw new FurnaceException(
              "the compressed data ends early, at offset "
                  + inflater.getBytesRead()
                  + "; the file is truncated, so get another copy");
        }
        size += added;
      }
    } catch (DataFormatException e) {
      throw new FurnaceException(
          "the compressed data is damaged near offset "
              + inflater.getBytesRead()
              + ", as happens when line ends are converted; get another copy, sent as binary",
          e);
    }
    return size;
  }

  /** Returns the refusal of a file that is larger than {@code limit} bytes. */
  public static FurnaceException pastLimit(int limit) {
    String size = limit % MEBIBYTE == 0 ? limit / MEBIBYTE + " MiB" : limit + " bytes";
    return new FurnaceException(
        "its content is larger than the limit of "
            + size
            + "; if the file is genuine, raise the limit (--max-size)");
  }

  /** Compresses bytes. */
  public static byte[] deflate(byte[] plain) {
    Deflater deflater = new Deflater();
    try {
      deflater.setInput(plain);
      deflater.finish();
      ByteArrayOutputStream out = new ByteArrayOutputStream(plain.length / 2);
      byte[] chunk = new byte[CHUNK];
      while (!deflater.finished()) {
        out.write(chunk, 0, deflater.deflate(chunk));
      }
      return out.toByteArray();
    } finally {
      deflater.end();
    }
  }
}
