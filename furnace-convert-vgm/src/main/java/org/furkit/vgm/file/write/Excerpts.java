package org.furkit.vgm.file.write;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.SampleBank;
import org.furkit.vgm.file.VgmLimits;

/** Copies of the parts of a bank that streams send, which share one data block. */
final class Excerpts {
  /**
   * What sets a copy apart from the others.
   *
   * @param rate the one rate at which it is played, or 0 for any
   * @param start the one offset from which it is played, if it has one rate
   */
  record Copy(Bytes levels, int rate, int start) {}

  private static final int FRAME_RATE = 60;
  private static final int FILLER = 0x80;

  private final SampleBank bank;

  /** For each copy, its runs of the bank: from the first offset to that after the last. */
  private final Map<Copy, TreeMap<Integer, Integer>> runs = new LinkedHashMap<>();

  /** For each copy, from the first offset of a run to where it lies in the file's bank. */
  private final Map<Copy, TreeMap<Integer, Integer>> places = new HashMap<>();

  Excerpts(SampleBank bank) {
    this.bank = bank;
  }

  void keep(Copy copy, int from, int to) {
    TreeMap<Integer, Integer> kept = runs.computeIfAbsent(copy, absent -> new TreeMap<>());
    int start = from;
    int end = to;
    for (Map.Entry<Integer, Integer> run = kept.floorEntry(end);
        run != null && run.getValue() >= start;
        run = kept.floorEntry(end)) {
      start = Math.min(start, run.getKey());
      end = Math.max(end, run.getValue());
      kept.remove(run.getKey());
    }
    kept.put(start, end);
  }

  /**
   * Writes the block, if there is anything in it, after {@code earlierBytes} of the file's bank.
   */
  void write(ByteSink out, int earlierBytes) {
    int spacing = spacing();
    long size = 0;
    for (Map.Entry<Copy, TreeMap<Integer, Integer>> copy : runs.entrySet()) {
      TreeMap<Integer, Integer> starts = new TreeMap<>();
      places.put(copy.getKey(), starts);
      for (Map.Entry<Integer, Integer> run : copy.getValue().entrySet()) {
        starts.put(run.getKey(), earlierBytes + (int) size);
        size += Math.max(spacing, run.getValue() - run.getKey());
        VgmLimits.checkFileSize(size);
      }
    }
    if (size > 0) {
      out.startBlock(bank.type().blockType(), false, (int) size);
      runs.forEach(
          (copy, kept) -> kept.forEach((from, to) -> writeRun(out, copy, from, to, spacing)));
    }
  }

  /** The converters that want a copy for each rate take starts within a frame for one sample. */
  private int spacing() {
    return runs.keySet().stream().mapToInt(Copy::rate).max().orElse(0) / FRAME_RATE;
  }

  private void writeRun(ByteSink out, Copy copy, int from, int to, int spacing) {
    for (int offset = from; offset < Math.max(to, from + spacing); offset++) {
      out.put(offset < to ? bank.byteAt(offset, copy.levels()) : FILLER);
    }
  }

  /** Returns where a kept byte of a copy is in the file's bank. */
  int offsetOf(Copy copy, int offset) {
    Map.Entry<Integer, Integer> run = Objects.requireNonNull(places.get(copy)).floorEntry(offset);
    return run.getValue() + offset - run.getKey();
  }
}
