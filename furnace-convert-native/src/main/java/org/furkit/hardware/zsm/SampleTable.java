package org.furkit.hardware.zsm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;

/**
 * The file's samples. VERA can neither pan a sample nor skip into it, so each way in which the song
 * plays one is an entry of its own.
 *
 * <pre>
 * "PCM", the number of the last entry, the entries, and then all their frames. An entry:
 * 0      its number
 * 1      --ws ----  16 bits wide, stereo
 * 2, 5   where its frames start among all, and their bytes
 * 8      l--- ----  it loops
 * 9      the byte at which the loop starts
 * 12-15  unused
 * </pre>
 */
final class SampleTable {
  private static final int MAX_ENTRIES = 256;
  private static final int WIDE = 0x20;
  private static final int STEREO = 0x10;
  private static final int LOOPS = 0x80;
  private static final int UNUSED_BYTES = 4;

  private final List<Sample> samples;
  private final Map<Key, Entry> entries = new LinkedHashMap<>();

  private record Key(int sample, int offset, boolean left, boolean right) {}

  /** A sample as it plays from a frame, on some sides. */
  private record Entry(int number, Sample sample, int offset, boolean left, boolean right) {
    int width() {
      return sample.depth() == SampleDepth.PCM_16 ? 2 : 1;
    }

    boolean isStereo() {
      return left != right;
    }

    int frameSize() {
      return isStereo() ? 2 * width() : width();
    }

    /** One that starts within its loop plays the rest of that, and then has the whole loop. */
    int loopFrame() {
      return (offset <= sample.loop().start() ? sample.loop().start() : end(sample)) - offset;
    }

    long size() {
      int loopLength = end(sample) - sample.loop().start();
      return (long) frameSize()
          * (sample.loops() ? loopFrame() + loopLength : end(sample) - offset);
    }

    byte[] frames() {
      byte[] frames = new byte[ByteSink.requireOffset(size())];
      int frame = offset;
      int side = isStereo() && right ? width() : 0;
      for (int at = 0; at < frames.length && (left || right); at += frameSize()) {
        sample.data().copyTo(frame * width(), frames, at + side, width());
        frame = frame + 1 < end(sample) ? frame + 1 : sample.loop().start();
      }
      return frames;
    }
  }

  /** A table for some of a song's samples, which must be PCM of 8 or 16 bits. */
  SampleTable(List<Sample> samples) {
    this.samples = samples;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /**
   * The entry that plays a sample from a frame, or nothing if that is past the sample's end.
   *
   * @throws FurnaceException if the table is full
   */
  OptionalInt numberOf(int sample, int offset, boolean left, boolean right) {
    if (offset >= end(samples.get(sample))) {
      return OptionalInt.empty();
    }
    Entry entry =
        entries.computeIfAbsent(
            new Key(sample, offset, left, right),
            key -> new Entry(entries.size(), samples.get(sample), offset, left, right));
    if (entry.number() >= MAX_ENTRIES) {
      throw new FurnaceException(
          "ZSM holds at most "
              + MAX_ENTRIES
              + " samples, and each offset and panning of a sample counts as one; use fewer");
    }
    return OptionalInt.of(entry.number());
  }

  void writeTo(ByteSink out) {
    ByteSink frames = new ByteSink();
    int[] starts = place(frames);
    out.ascii("PCM").u8(entries.size() - 1);
    for (Entry entry : entries.values()) {
      boolean loops = entry.sample().loops();
      out.u8(entry.number())
          .u8((entry.width() == 2 ? WIDE : 0) | (entry.isStereo() ? STEREO : 0))
          .offset(starts[entry.number()])
          .offset(entry.size())
          .u8(loops ? LOOPS : 0)
          .offset(loops ? (long) entry.loopFrame() * entry.frameSize() : 0)
          .bytes(new byte[UNUSED_BYTES]);
    }
    out.bytes(frames.toByteArray());
  }

  private static int end(Sample sample) {
    return sample.loops() ? sample.loop().end() : sample.frames();
  }

  /** Stores the frames, and returns where each entry's start. The tail of another's is shared. */
  private int[] place(ByteSink frames) {
    List<Entry> longestFirst = new ArrayList<>(entries.values());
    longestFirst.sort(Comparator.comparingLong(Entry::size).reversed());
    Map<Integer, byte[]> storedByEnd = new TreeMap<>();
    int[] starts = new int[entries.size()];
    for (Entry entry : longestFirst) {
      byte[] own = entry.frames();
      int end =
          storedByEnd.entrySet().stream()
              .filter(stored -> endsWith(stored.getValue(), own))
              .mapToInt(Map.Entry::getKey)
              .findFirst()
              .orElse(frames.size() + own.length);
      if (end > frames.size()) {
        storedByEnd.put(ByteSink.requireOffset(end), own);
        frames.bytes(own);
      }
      starts[entry.number()] = end - own.length;
    }
    return starts;
  }

  private static boolean endsWith(byte[] whole, byte[] tail) {
    return Arrays.equals(whole, whole.length - tail.length, whole.length, tail, 0, tail.length);
  }
}
