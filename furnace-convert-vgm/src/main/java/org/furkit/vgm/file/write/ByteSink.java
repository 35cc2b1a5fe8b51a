package org.furkit.vgm.file.write;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.DataBlock;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.VgmLimits;

/** The growing, little-endian bytes of a file, which refuse to pass the size limit. */
final class ByteSink {
  /** In chunks, a file grows without copying and takes memory only as the log gives it up. */
  private static final int CHUNK_SIZE = 1 << 17;

  private final List<ByteBuffer> earlier = new ArrayList<>();

  /** The last chunk, and its offset in the file. */
  private byte[] bytes = new byte[CHUNK_SIZE];

  private int start;
  private int filled;

  int size() {
    return start + filled;
  }

  void put(int value) {
    int at = claim(1);
    bytes[at] = (byte) value;
  }

  void put(int first, int second) {
    int at = claim(2);
    bytes[at] = (byte) first;
    bytes[at + 1] = (byte) second;
  }

  void put(int first, int second, int third) {
    int at = claim(3);
    bytes[at] = (byte) first;
    bytes[at + 1] = (byte) second;
    bytes[at + 2] = (byte) third;
  }

  void put(int first, int second, int third, int fourth) {
    int at = claim(4);
    bytes[at] = (byte) first;
    bytes[at + 1] = (byte) second;
    bytes[at + 2] = (byte) third;
    bytes[at + 3] = (byte) fourth;
  }

  void put(Bytes data) {
    for (int done = 0; done < data.size(); ) {
      int length = Math.min(data.size() - done, room(1).length - filled);
      int at = claim(length);
      data.copyTo(done, bytes, at, length);
      done += length;
    }
  }

  void put16(int value) {
    put(value, value >> 8);
  }

  void put24(int value) {
    put(value, value >> 8, value >> 16);
  }

  void put32(int value) {
    put(value, value >> 8, value >> 16, value >> 24);
  }

  /** Starts a data block, whose {@code length} bytes the caller puts next. */
  void startBlock(int type, boolean secondChip, int length) {
    put(Opcode.DATA_BLOCK, Opcode.END, type);
    put32(secondChip ? length | DataBlock.SECOND_CHIP : length);
  }

  void putBlock(int type, Bytes data) {
    startBlock(type, false, data.size());
    put(data);
  }

  /**
   * Overwrites {@code length} {@linkplain #reserve reserved} bytes with the low bytes of a value.
   */
  void patch(int offset, int length, int value) {
    ByteBuffer chunk = ByteBuffer.wrap(bytes);
    int at = offset - start;
    for (int i = earlier.size() - 1; at < 0; i--) {
      chunk = earlier.get(i);
      at += chunk.limit();
    }
    for (int i = 0; i < length; i++) {
      chunk.put(at + i, (byte) (value >> (8 * i)));
    }
  }

  void patch32(int offset, int value) {
    patch(offset, Integer.BYTES, value);
  }

  /** Makes an offset field point at the next byte. */
  void pointHere(int field) {
    patch32(field, size() - field);
  }

  /** Appends zeros and returns where they start. */
  int reserve(int length) {
    int at = claim(length);
    Arrays.fill(bytes, at, filled, (byte) 0);
    return start + at;
  }

  /** Appends bytes to the last chunk, and returns where they start in it. */
  private int claim(int length) {
    room(length);
    int at = filled;
    filledTo(at + length);
    return at;
  }

  /**
   * Returns the last chunk, with room for more bytes after the {@link #filled} ones. Whoever adds
   * some calls {@link #filledTo}.
   */
  byte[] room(int length) {
    if (length > bytes.length - filled) {
      addChunk(length);
    }
    return bytes;
  }

  int filled() {
    return filled;
  }

  void filledTo(int end) {
    filled = end;
  }

  private void addChunk(int length) {
    VgmLimits.checkFileSize(size());
    earlier.add(ByteBuffer.wrap(bytes, 0, filled));
    bytes = new byte[Math.max(length, CHUNK_SIZE)];
    start += filled;
    filled = 0;
  }

  byte[] toArray() {
    VgmLimits.checkFileSize(size());
    ByteBuffer file = ByteBuffer.allocate(size());
    for (ByteBuffer chunk : earlier) {
      file.put(chunk.duplicate());
    }
    return file.put(bytes, 0, filled).array();
  }
}
