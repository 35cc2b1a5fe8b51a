package org.furkit.engine.chip.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Sample;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.state.ChipContext;

/**
 * Lays the song's samples out one after another in a chip's memory, and warns of those that do not
 * fit. A driver states its chip's rules as steps:
 *
 * <pre>{@code
 * for (int sample : rom.samplesIn(0)) {
 *   byte[] data = encode(sample);
 *   int length = rom.limit(sample, Numbers.roundUp(data.length, PAGE), BANK);
 *   rom.keepInBank(length, BANK);
 *   rom.add(sample, data, length);
 * }
 * }</pre>
 */
public final class SampleRom {
  private final ChipContext context;
  private final String title;
  private final int capacity;
  private final int[] addresses;
  private final int[] lengths;
  private final boolean[] whole;
  private final List<MemoryImage.Placement> placements = new ArrayList<>();
  private byte[] contents = {};
  private int position;
  private int memory;

  /** An empty memory of {@code capacity} bytes, which warnings call by its {@code title}. */
  public SampleRom(ChipContext context, String title, int capacity) {
    this.context = context;
    this.title = title;
    this.capacity = capacity;
    int count = context.samples().count();
    addresses = new int[count];
    lengths = new int[count];
    whole = new boolean[count];
  }

  /** Swaps the bytes of each pair in place, and returns the array. */
  public static byte[] swapPairs(byte[] data) {
    for (int i = 0; i + 1 < data.length; i += 2) {
      byte first = data[i];
      data[i] = data[i + 1];
      data[i + 1] = first;
    }
    return data;
  }

  /** The first {@code length} frames that a sample plays: its loop repeats, or its last frame. */
  public static byte[] unroll(Sample sample, byte[] frames, int length) {
    byte[] played = new byte[length];
    int next = 0;
    for (int i = 0; i < length && sample.frames() > 0; i++) {
      played[i] = frames[Math.min(next++, sample.frames() - 1)];
      next = sample.loops() && next >= sample.loop().end() ? sample.loop().start() : next;
    }
    return played;
  }

  /** Makes this one of the chip's kinds of memory, from 0, and lists the samples wanted in it. */
  public int[] samplesIn(int memory) {
    this.memory = memory;

    int[] samples = new int[addresses.length];
    int count = 0;
    for (int sample = 0; sample < samples.length; sample++) {
      if (context.samples().forConversion(sample).isPresent(memory, context.index())) {
        samples[count++] = sample;
      }
    }
    return Arrays.copyOf(samples, count);
  }

  /** Holds a sample's length to the most that the chip can play, with a warning if it is cut. */
  public int limit(int sample, int length, int max) {
    if (length > max) {
      warn(sample, "is cut short", length, "the chip plays at most " + max);
    }
    return Math.min(length, max);
  }

  /** Holds a sample's length to what fits with {@code spare} bytes after it, with a warning. */
  public int fit(int sample, int length, int spare) {
    int room = Math.max(0, capacity - position - spare);
    if (length > room) {
      warnOfMisfit(sample, length + spare);
    }
    return Math.min(length, room);
  }

  /** The address at which the next sample goes. It can be past the end. */
  public int position() {
    return position;
  }

  /** Sets the address of the next sample, to leave room for a table or a gap. */
  public void moveTo(int address) {
    position = address;
  }

  /** Moves on to a multiple of {@code unit}, a power of two. */
  public void align(int unit) {
    position = Numbers.roundUp(position, unit);
  }

  /** Whether {@code length} more bytes would reach the end of the current bank. */
  public boolean reachesBankEnd(int length, int bankSize) {
    return position % bankSize + length >= bankSize;
  }

  /** Moves on to the start of a bank if {@code length} more bytes would reach this one's end. */
  public void keepInBank(int length, int bankSize) {
    if (reachesBankEnd(length, bankSize)) {
      align(bankSize);
    }
  }

  /**
   * Stores a sample's data, cut or padded with zeros to {@code length} bytes. If the memory ends
   * first, it keeps what fits and warns.
   *
   * @return whether all of it fitted
   */
  public boolean add(int sample, byte[] data, int length) {
    int free = Math.max(0, capacity - position);
    int stored = Math.min(length, free);
    whole[sample] = length <= free;
    if (!whole[sample]) {
      warnOfMisfit(sample, length);
    }
    if (free > 0) {
      grow(position + stored);
      System.arraycopy(data, 0, contents, position, Math.min(stored, data.length));
      addresses[sample] = position;
      lengths[sample] = stored;
      placements.add(new MemoryImage.Placement(sample, position, stored));
      position += length;
    }
    return whole[sample];
  }

  /** Sets one byte, such as of a table of addresses. A byte past the end is dropped. */
  public void put(int address, int value) {
    if (address < capacity) {
      grow(address + 1);
      contents[address] = (byte) value;
    }
  }

  /** The {@linkplain #addressOf address} of a sample that the chip is about to play. */
  public int play(int sample) {
    context.samplePlays(memory, sample);
    return addressOf(sample);
  }

  /** Where a sample starts; 0 for one that is not here, or not in the song. */
  public int addressOf(int sample) {
    return context.samples().has(sample) ? addresses[sample] : 0;
  }

  /** The bytes stored of a sample; 0 for one that is not here, or not in the song. */
  public int lengthOf(int sample) {
    return context.samples().has(sample) ? lengths[sample] : 0;
  }

  /** Whether a sample was added and fitted. */
  public boolean holds(int sample) {
    return context.samples().has(sample) && whole[sample];
  }

  public int capacity() {
    return capacity;
  }

  /** The memory from its start to the {@link #position}, or to its end if that comes first. */
  public Bytes contents() {
    return contents(0, Math.min(position, capacity));
  }

  /** A part of the memory, which holds zeros wherever nothing was stored. */
  public Bytes contents(int from, int length) {
    grow(from + length);
    return Bytes.of(contents, from, length);
  }

  /** The samples that were added, in order. */
  public List<MemoryImage.Placement> placements() {
    return Collections.unmodifiableList(placements);
  }

  /** Sends the memory to a chip that has only this one. */
  public void loadInto(Bus bus) {
    loadInto(bus, 0);
  }

  /** Sends the memory to a chip, as that of one kind of sample. */
  public void loadInto(Bus bus, int memory) {
    bus.load(new MemoryImage(memory, capacity, 0, contents(), placements));
  }

  private void grow(int size) {
    if (size > contents.length) {
      contents = Arrays.copyOf(contents, Math.max(size, Math.min(2 * contents.length, capacity)));
    }
  }

  private void warnOfMisfit(int sample, int needed) {
    int free = Math.max(0, capacity - position);
    warn(sample, "does not fit in the " + title, needed, free + " of " + capacity + " are free");
  }

  private void warn(int sample, String fault, int needed, String available) {
    context.warnOfSample(sample, fault + ": it needs " + needed + " bytes, and " + available);
  }
}
