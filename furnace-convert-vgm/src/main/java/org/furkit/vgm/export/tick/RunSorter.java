package org.furkit.vgm.export.tick;

/**
 * Sorts keys that come as a few rising runs, one for each channel that renders a sample. The JDK's
 * sort would make garbage in every tick.
 */
final class RunSorter {
  private long[] spare = {};

  /** Sorts the first {@code count} keys. */
  void sort(long[] keys, int count) {
    if (spare.length < count) {
      spare = new long[keys.length];
    }
    // Each pass merges the runs in pairs.
    while (endOfRun(keys, 0, count) < count) {
      for (int from = 0; from < count; ) {
        int middle = endOfRun(keys, from, count);
        int to = endOfRun(keys, middle, count);
        merge(keys, from, middle, to);
        from = to;
      }
    }
  }

  private static int endOfRun(long[] keys, int from, int count) {
    int end = from + 1;
    while (end < count && keys[end - 1] <= keys[end]) {
      end++;
    }
    return Math.min(end, count);
  }

  private void merge(long[] keys, int from, int middle, int to) {
    System.arraycopy(keys, from, spare, from, middle - from);
    int right = middle;
    for (int left = from, at = from; left < middle; at++) {
      keys[at] = right < to && keys[right] < spare[left] ? keys[right++] : spare[left++];
    }
  }
}
