package org.furkit.engine;

import java.util.List;
import org.furkit.core.model.ChipType;

/**
 * One of the chips that a {@link Player} plays.
 *
 * @param index its place among the song's chips
 * @param type what it is
 * @param clock its clock in hertz
 * @param memories what its sample memories must hold; none for most chips
 */
public record PlayedChip(int index, ChipType type, int clock, List<MemoryImage> memories) {
  /** Copies the list. */
  public PlayedChip {
    memories = List.copyOf(memories);
  }
}
