package org.furkit.hardware.zsm;

import java.io.ByteArrayOutputStream;
import org.furkit.core.FurnaceException;

/** Gathers bytes, and numbers with their low byte first. */
final class ByteSink {
  private static final int MAX_OFFSET = 0xFF_FFFF;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /**
   * Returns an offset or a length that the format can state.
   *
   * @throws FurnaceException if it needs more than three bytes
   */
  static int requireOffset(long bytes) {
    if (bytes > MAX_OFFSET) {
      throw new FurnaceException(
          "it needs at least "
              + bytes
              + " bytes for its samples or its writes, and ZSM holds "
              + MAX_OFFSET
              + " of each; shorten the samples or the song");
    }
    return (int) bytes;
  }

  ByteSink u8(int value) {
    out.write(value);
    return this;
  }

  ByteSink u16(int value) {
    return u8(value).u8(value >> Byte.SIZE);
  }

  /** Adds an offset or a length, which takes three bytes. */
  ByteSink offset(long value) {
    int checked = requireOffset(value);
    return u16(checked).u8(checked >> Short.SIZE);
  }

  ByteSink ascii(String text) {
    text.chars().forEach(this::u8);
    return this;
  }

  ByteSink bytes(byte[] bytes) {
    out.write(bytes, 0, bytes.length);
    return this;
  }

  int size() {
    return out.size();
  }

  byte[] toByteArray() {
    return out.toByteArray();
  }
}
