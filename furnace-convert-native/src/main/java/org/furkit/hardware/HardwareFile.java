package org.furkit.hardware;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.furkit.core.model.Bytes;

/**
 * An exported file, and what it asks of its machine.
 *
 * @param bytes the whole file
 * @param parts what takes up the memory, the largest first
 * @param freeBytes the memory that is left; nothing if the format sets no limit
 * @param peak the busiest tick; nothing if the file holds no player
 */
public record HardwareFile(
    Bytes bytes, List<Part> parts, OptionalInt freeBytes, Optional<Peak> peak) {
  /** Copies and sorts the parts, and drops the empty ones. */
  public HardwareFile {
    parts = Part.largestFirst(parts);
  }

  /** Something that takes memory: the player, the samples, or the writes of one channel. */
  public record Part(String name, int size) {
    /** Returns the parts that take any memory, the largest first. */
    public static List<Part> largestFirst(List<Part> parts) {
      return parts.stream()
          .filter(part -> part.size > 0)
          .sorted((one, other) -> Integer.compare(other.size, one.size))
          .toList();
    }
  }

  /**
   * The tick that leaves the player the least time to spare.
   *
   * @param subsong the subsong that it is in, from 0
   * @param tick its number, from 0
   * @param cycles the most processor cycles that the player can take for it
   * @param budget the cycles that pass before the player is called again
   */
  public record Peak(int subsong, int tick, int cycles, int budget) {}
}
