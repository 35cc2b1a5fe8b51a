package org.furkit.vgm.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;

/** Samples laid end to end, from which {@link DacStream}s play. All chips of a log share a bank. */
public final class SampleBank {
  private final BankType type;
  private final List<Bytes> samples = new ArrayList<>();
  private int[] offsets = new int[16];

  /** Creates an empty bank. A driver gets its own from {@link VgmLog#bank}. */
  public SampleBank(BankType type) {
    this.type = type;
  }

  /** Appends a sample and returns its number, counted from 0. */
  public int add(Bytes sample) {
    int number = samples.size();
    if (number + 1 == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    VgmLimits.checkFileSize((long) offsets[number] + sample.size());
    offsets[number + 1] = offsets[number] + sample.size();
    samples.add(sample);
    return number;
  }

  /** Returns the form of the bank's bytes. */
  public BankType type() {
    return type;
  }

  /** Returns the number of samples. */
  public int count() {
    return samples.size();
  }

  /** Returns a sample's bytes. */
  public Bytes sample(int number) {
    return samples.get(number);
  }

  /** Returns where a sample starts in the bank. */
  public int offsetOf(int number) {
    return offsets[number];
  }

  /** Returns the last sample that starts at or before an offset, which skips empty ones. */
  public int sampleAt(int offset) {
    int low = 0;
    int high = count() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (offsets[middle] <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns a byte of the bank, at the given {@linkplain Command.Play#levels levels}. */
  public byte byteAt(int offset, Bytes levels) {
    int sample = sampleAt(offset);
    byte value = samples.get(sample).get(offset - offsets[sample]);
    return levels.isEmpty() ? value : levels.get(value & 0xFF);
  }

  /** Returns the size of all samples, in bytes. */
  public int size() {
    return offsets[samples.size()];
  }
}
