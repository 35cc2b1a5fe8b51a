package org.furkit.hardware.pack;

import java.util.Arrays;

/** A growing list of ints. A long song has millions of writes, too many to box. */
final class IntList {
  private int[] items = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void set(int index, int item) {
    items[index] = item;
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
