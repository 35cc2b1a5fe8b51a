package org.furkit.engine;

import java.util.List;
import org.furkit.core.model.Bytes;

/**
 * What a chip that plays samples by itself must have in its memory before the song starts.
 *
 * @param memory 0, or 1 for a chip's second kind of sample, such as the YM2610's ADPCM-B
 * @param capacity the bytes that the chip can address, with all its banks
 * @param address where the data starts
 * @param data the bytes in use, in the chip's own coding
 * @param samples where the song's samples lie
 */
public record MemoryImage(
    int memory, int capacity, int address, Bytes data, List<Placement> samples) {
  /** Copies the list. */
  public MemoryImage {
    samples = List.copyOf(samples);
  }

  /**
   * One sample in a memory.
   *
   * @param sample its number in the song
   * @param address its first byte, counted from the start of the whole memory
   * @param length its bytes, with any padding
   */
  public record Placement(int sample, int address, int length) {}
}
