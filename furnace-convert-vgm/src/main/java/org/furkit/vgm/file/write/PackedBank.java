package org.furkit.vgm.file.write;

import java.util.Arrays;
import java.util.BitSet;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.SampleBank;

/** The samples of a bank that go into the file, and where they land once the others are gone. */
final class PackedBank {
  private final SampleBank bank;
  private final BitSet kept = new BitSet();
  private final Excerpts excerpts;
  private final int[] lengths;
  private final int[] blocks;
  private final int[] offsets;
  private int blockCount;
  private int size;

  PackedBank(SampleBank bank) {
    this.bank = bank;
    this.excerpts = new Excerpts(bank);
    this.lengths = new int[bank.count()];
    this.blocks = new int[bank.count()];
    this.offsets = new int[bank.count()];
  }

  boolean holds(SampleBank other) {
    return bank == other;
  }

  /** Returns the copies that follow the samples in the file. */
  Excerpts excerpts() {
    return excerpts;
  }

  void keepAll() {
    kept.set(0, bank.count());
    Arrays.fill(lengths, Integer.MAX_VALUE);
  }

  /** Keeps every sample that a play command reaches, at least up to an offset of the bank. */
  void keep(Command.Play play, int end) {
    if (play.sample() != Command.Play.PART) {
      keep(play.sample(), end);
    } else if (play.offset() < bank.size() && play.length() > 0) {
      int rangeEnd = (int) Math.min((long) play.offset() + play.length(), bank.size());
      int last = bank.sampleAt(Math.min(rangeEnd, end) - 1);
      for (int sample = bank.sampleAt(play.offset()); sample <= last; sample++) {
        keep(sample, end);
      }
    }
  }

  private void keep(int sample, int end) {
    kept.set(sample);
    lengths[sample] = Math.max(lengths[sample], end - bank.offsetOf(sample));
  }

  /** Writes one data block for each kept sample, after any blocks that were appended. */
  void write(ByteSink out) {
    for (int sample = kept.nextSetBit(0); sample >= 0; sample = kept.nextSetBit(sample + 1)) {
      Bytes data = bank.sample(sample);
      blocks[sample] = blockCount;
      boolean whole = lengths[sample] >= data.size();
      offsets[sample] = append(out, whole ? data : Bytes.of(data.toArray(), 0, lengths[sample]));
    }
    excerpts.write(out, size);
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
    int sample = bank.sampleAt(offset);
    return kept.get(sample) ? offsets[sample] + offset - bank.offsetOf(sample) : size;
  }
}
