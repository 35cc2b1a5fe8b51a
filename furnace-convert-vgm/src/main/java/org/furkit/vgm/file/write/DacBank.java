package org.furkit.vgm.file.write;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.file.Opcode;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the first YM2612's DAC from a bank, so that a write and the wait after it take one byte of
 * commands. A drum comes back many times in a song: a run of bytes that the bank has already is not
 * stored again, but reached with a seek.
 */
final class DacBank {
  /** The longest wait that fits in a DAC command. */
  static final int MAX_WAIT = 15;

  private static final int DAC_DATA = 0x2A;

  /** With fewer writes, the block's header and the seeks cost more than is saved. */
  private static final int MIN_WRITES = 24;

  /** A run must save more than the two seeks of five bytes around it. */
  private static final int MIN_RUN = 16;

  private static final int HASH_BITS = 18;
  private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

  /** The event of a DAC write, without its value. */
  private final int dacEvent;

  /** At first the values of all writes. Packing never overtakes them, so it is done in place. */
  private final byte[] bank;

  private int bankSize;

  /** Pairs of a write's number and its offset in the bank, wherever the offset jumps. */
  private int[] seeks = new int[64];

  private int seekCount;
  private int start;

  private int written;
  private int nextSeek;

  private DacBank(int dacEvent, byte[] values) {
    this.dacEvent = dacEvent;
    this.bank = values;
  }

  /** Returns the bank for the DAC writes that are not dropped, or null if it would not pay. */
  static @Nullable DacBank collect(VgmLog log, Events events, boolean[] dropped) {
    List<ChipPort> chips = log.chips(VgmChip.YM2612);
    if (chips.isEmpty()) {
      return null;
    }
    int dacEvent = chips.get(0).eventOf(DAC_DATA, 0);
    int count = countWrites(dacEvent, events, dropped);
    if (count < MIN_WRITES) {
      return null;
    }
    DacBank result = new DacBank(dacEvent, new byte[count]);
    int beforeLoop = 0;
    for (int position = 0, next = 0; next < count; position++) {
      int event = events.get(position);
      if (result.feeds(event) && !dropped[position]) {
        result.bank[next++] = (byte) event;
        beforeLoop += position < events.loopPosition() ? 1 : 0;
      }
    }
    int[] index = new int[1 << HASH_BITS];
    // Each part starts with a seek: the loop jumps back with the bank's position anywhere.
    result.pack(0, beforeLoop, index);
    result.pack(beforeLoop, count, index);
    return result;
  }

  private static int countWrites(int dacEvent, Events events, boolean[] dropped) {
    int count = 0;
    for (int start = 0; start < events.size(); start = Events.pageEnd(start)) {
      int[] page = events.page(start);
      int length = Math.min(page.length, events.size() - start);
      for (int i = 0; i < length; i++) {
        count += (page[i] & ~0xFF) == dacEvent && !dropped[start + i] ? 1 : 0;
      }
    }
    return count;
  }

  /** Adds writes to the bank. The index maps the hash of eight bytes to where they end in it. */
  private void pack(int from, int to, int[] index) {
    boolean appending = false;
    int next = from;
    while (next < to) {
      int run = 0;
      int runStart = 0;
      if (to - next >= MIN_RUN) {
        runStart = index[hash(next)] - Long.BYTES;
        run = runStart < 0 ? 0 : commonLength(next, to, runStart);
      }
      if (run >= MIN_RUN) {
        addSeek(next, runStart);
        next += run;
        appending = false;
      } else {
        if (!appending) {
          addSeek(next, bankSize);
          appending = true;
        }
        bank[bankSize++] = bank[next++];
        if (bankSize >= Long.BYTES) {
          index[hash(bankSize - Long.BYTES)] = bankSize;
        }
      }
    }
  }

  private int commonLength(int from, int to, int bankOffset) {
    int mismatch = Arrays.mismatch(bank, from, to, bank, bankOffset, bankSize);
    return mismatch < 0 ? to - from : mismatch;
  }

  private int hash(int from) {
    long word = 0;
    for (int i = 0; i < Long.BYTES; i++) {
      word = word << 8 | (bank[from + i] & 0xFF);
    }
    return (int) ((word * HASH_FACTOR) >>> (Long.SIZE - HASH_BITS));
  }

  private void addSeek(int write, int offset) {
    if (seekCount == seeks.length) {
      seeks = Arrays.copyOf(seeks, 2 * seekCount);
    }
    seeks[seekCount++] = write;
    seeks[seekCount++] = offset;
  }

  /** Writes the bank's data block. */
  void store(ByteSink out, PackedBank fileBank) {
    start = fileBank.append(out, Bytes.of(bank, 0, bankSize));
  }

  /** Returns whether an event is a write that this bank feeds. */
  boolean feeds(int event) {
    return (event & ~0xFF) == dacEvent;
  }

  /** Writes the command for the next DAC write, with a wait of up to {@link #MAX_WAIT} after it. */
  void writeNext(ByteSink out, int wait) {
    if (nextSeek < seekCount && seeks[nextSeek] == written) {
      out.put(Opcode.DAC_SEEK);
      out.put32(start + seeks[nextSeek + 1]);
      nextSeek += 2;
    }
    out.put(Opcode.DAC_AND_WAIT + wait);
    written++;
  }
}
