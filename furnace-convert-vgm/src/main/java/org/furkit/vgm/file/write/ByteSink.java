package org.furkit.vgm.file.write;

import java.util.Arrays;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.DataBlock;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.VgmLimits;

/** The growing, little-endian bytes of a file, which refuse to pass the size limit. */
final class ByteSink {
  /** Room may be asked for this far past the limit, since not all of it need be filled. */
  private static final int SLACK = RegisterWriter.LONGEST * Events.PAGE_SIZE;

  private byte[] bytes;
  private int size;

  ByteSink(long expectedSize) {
    bytes = allocate(new byte[0], expectedSize);
  }

  int size() {
    return size;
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
    int at = claim(data.size());
    data.copyTo(0, bytes, at, data.size());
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

  /** Overwrites {@code length} bytes with the low bytes of a value. */
  void patch(int offset, int length, int value) {
    for (int i = 0; i < length; i++) {
      bytes[offset + i] = (byte) (value >> (8 * i));
    }
  }

  void patch32(int offset, int value) {
    patch(offset, Integer.BYTES, value);
  }

  /** Makes an offset field point at the next byte. */
  void pointHere(int field) {
    patch32(field, size - field);
  }

  /** Appends zeros and returns where they start. */
  int reserve(int length) {
    int at = claim(length);
    Arrays.fill(bytes, at, size, (byte) 0);
    return at;
  }

  private int claim(int length) {
    int at = size;
    room(length);
    grownTo(at + length);
    return at;
  }

  /**
   * Returns the file's array, with room for more bytes. Whoever fills some calls {@link #grownTo}.
   */
  byte[] room(int length) {
    if (length > bytes.length - size) {
      grow(length);
    }
    return bytes;
  }

  void grownTo(int newSize) {
    if (newSize > VgmLimits.MAX_FILE_SIZE) {
      VgmLimits.checkFileSize(newSize);
    }
    size = newSize;
  }

  private void grow(int length) {
    long needed = (long) size + length;
    VgmLimits.checkFileSize(needed - SLACK);
    bytes = allocate(bytes, needed + needed / 2);
  }

  private static byte[] allocate(byte[] old, long wanted) {
    return Arrays.copyOf(old, (int) Math.min(wanted, VgmLimits.MAX_FILE_SIZE) + SLACK);
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }
}
