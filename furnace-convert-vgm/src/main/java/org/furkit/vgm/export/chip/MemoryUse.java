package org.furkit.vgm.export.chip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.engine.MemoryImage;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.SampleMemory;

/** Finds the parts of a chip's sample memories that it never reads. */
final class MemoryUse {
  /** Chips read a few bytes around a sample, and some end on the silence after it. */
  private static final int BYTES_BEFORE = 2;

  private static final int BYTES_AFTER = 32;

  /** A shorter gap saves less than the header of one more data block costs. */
  private static final int MIN_GAP = 16;

  private static final int QSOUND_BANK = 1 << 16;

  /** A load that holds an image's data from an offset on. */
  private record Part(MemoryImage image, int offset, Command.Load load) {}

  private final List<Part> parts = new ArrayList<>();
  private final List<BitSet> played = List.of(new BitSet(), new BitSet());

  void watch(MemoryImage image, int offset, Command.Load load) {
    parts.add(new Part(image, offset, load));
  }

  void notePlayed(int memory, int sample) {
    played.get(memory).set(sample);
  }

  /**
   * Marks what can be left out of each load.
   *
   * @param whole whether all of the chip's channels are exported
   */
  void markUnread(boolean whole) {
    MemoryImage image = null;
    BitSet read = new BitSet();
    for (Part part : parts) {
      if (image == null || image.memory() != part.image.memory()) {
        image = part.image;
        read = readOf(image, part.load.memory());
        if (needsFirstByte(part.load.memory(), whole)) {
          read.set(0);
        }
      }
      int size = part.load.data().size();
      part.load.unread().set(0, size);
      part.load.unread().andNot(read.get(part.offset, part.offset + size));
    }
  }

  /** A NES plays that byte as it is switched on, and libvgm's X1-010 is silent without a ROM. */
  private static boolean needsFirstByte(SampleMemory memory, boolean whole) {
    return memory == SampleMemory.X1_010 || (memory == SampleMemory.NES_DPCM && whole);
  }

  /** The offsets in an image of its played samples and its tables. */
  private BitSet readOf(MemoryImage image, SampleMemory memory) {
    BitSet read = new BitSet();
    BitSet missing = (BitSet) played.get(image.memory()).clone();
    if (missing.isEmpty()) {
      return read;
    }
    BitSet stored = new BitSet();
    for (MemoryImage.Placement sample : image.samples()) {
      int from = sample.address() - image.address();
      int to = from + sample.length();
      mark(stored, from, to, memory);
      if (missing.get(sample.sample())) {
        missing.clear(sample.sample());
        read.set(Math.max(0, from - BYTES_BEFORE), from);
        mark(read, from, Math.max(to + BYTES_AFTER, Numbers.roundUp(to, pageOf(memory))), memory);
      }
    }
    // A sample that the memory lacks plays whatever lies at its start, and so do idle channels.
    read.set(0, missing.isEmpty() ? BYTES_AFTER : image.data().size() + BYTES_AFTER);
    markTables(image.data(), stored, read);
    closeGaps(read);
    return read;
  }

  /** A QSound sample that reaches the end of its bank goes on at that bank's start. */
  private static void mark(BitSet bytes, int from, int to, SampleMemory memory) {
    int bankStart = from - from % QSOUND_BANK;
    int bankEnd = memory == SampleMemory.QSOUND ? bankStart + QSOUND_BANK : to;
    bytes.set(from, Math.min(to, bankEnd));
    bytes.set(bankStart, bankStart + Math.max(0, to - bankEnd));
  }

  /** The unit in which a chip is told where a sample ends. */
  private static int pageOf(SampleMemory memory) {
    return switch (memory) {
      case X1_010 -> 4096;
      case SEGA_PCM -> 256;
      default -> 1;
    };
  }

  /** What lies between the samples is a table, unless it is all zeros. */
  private static void markTables(Bytes data, BitSet stored, BitSet read) {
    for (int from = stored.nextClearBit(0); from < data.size(); ) {
      int next = stored.nextSetBit(from);
      int to = next < 0 ? data.size() : Math.min(next, data.size());
      if (IntStream.range(from, to).anyMatch(offset -> data.get(offset) != 0)) {
        read.set(from, to);
      }
      from = stored.nextClearBit(to);
    }
  }

  private static void closeGaps(BitSet read) {
    for (int gap = read.nextClearBit(0); gap < read.length(); ) {
      int end = read.nextSetBit(gap);
      if (end - gap < MIN_GAP) {
        read.set(gap, end);
      }
      gap = read.nextClearBit(end);
    }
  }
}
