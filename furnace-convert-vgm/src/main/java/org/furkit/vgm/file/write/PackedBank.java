package org.furkit.vgm.file.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.SampleBank;

/**
 * The samples of a bank that go into the file, and where they land once the others are gone. Those
 * that are played only by their offset share one data block, since some players hold few blocks.
 */
final class PackedBank {
  private final SampleBank bank;
  private final BitSet kept = new BitSet();
  private final BitSet inOwnBlock = new BitSet();
  private final int[] blocks;
  private final int[] offsets;
  private int blockCount;
  private int size;

  PackedBank(SampleBank bank) {
    this.bank = bank;
    this.blocks = new int[bank.count()];
    this.offsets = new int[bank.count()];
  }

  boolean holds(SampleBank other) {
    return bank == other;
  }

  void keepAll() {
    kept.set(0, bank.count());
    inOwnBlock.set(0, bank.count());
  }

  /** Keeps every sample that a play command reaches. */
  void keep(Command.Play play) {
    if (play.sample() != Command.Play.PART) {
      kept.set(play.sample());
      inOwnBlock.set(play.sample());
    } else if (play.offset() < bank.size() && play.length() > 0) {
      int last = (int) Math.min((long) play.offset() + play.length(), bank.size()) - 1;
      int first = sampleAt(play.offset());
      kept.set(first, sampleAt(last) + 1);
      // A range that runs on past its sample needs the bank in its own order.
      if (play.length() > bank.offsetOf(first + 1) - play.offset()) {
        inOwnBlock.set(0, bank.count());
      }
    }
  }

  /** Writes the kept samples, after any blocks that were appended. */
  void write(ByteSink out) {
    List<Integer> sharing = new ArrayList<>();
    int sharedSize = 0;
    for (int sample = kept.nextSetBit(0); sample >= 0; sample = kept.nextSetBit(sample + 1)) {
      if (inOwnBlock.get(sample)) {
        blocks[sample] = blockCount;
        offsets[sample] = append(out, bank.sample(sample));
      } else {
        sharing.add(sample);
        sharedSize += bank.sample(sample).size();
      }
    }
    if (!sharing.isEmpty()) {
      out.startBlock(bank.type().blockType(), false, sharedSize);
    }
    for (int sample : sharing) {
      out.put(bank.sample(sample));
      offsets[sample] = size;
      size += bank.sample(sample).size();
    }
  }

  /** Writes one more block of this bank, and returns its offset in the bank. */
  int append(ByteSink out, Bytes data) {
    out.putBlock(bank.type().blockType(), data);
    blockCount++;
    size += data.size();
    return size - data.size();
  }

  /** Returns the number in the file of a kept sample's block. */
  int blockOf(int sample) {
    return blocks[sample];
  }

  /** Returns where a byte of the whole bank is in the file's. One that is not there is past it. */
  int offsetOf(int offset) {
    if (offset >= bank.size()) {
      return size;
    }
    int sample = sampleAt(offset);
    return kept.get(sample) ? offsets[sample] + offset - bank.offsetOf(sample) : size;
  }

  /** Returns the last sample that starts at or before an offset, which skips empty ones. */
  private int sampleAt(int offset) {
    int low = 0;
    int high = bank.count() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (bank.offsetOf(middle) <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
