package org.furkit.hardware.testing;

import java.util.List;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.engine.Player;

/** An emulated machine that has loaded a file, and knows only what the file's header says. */
public interface Machine {
  /** A write that reached a chip, under the engine's numbers for both chip and register. */
  record Write(int chip, int register, int value) {}

  /**
   * What the player did for one tick.
   *
   * @param seconds when the tick started, counted from the first
   */
  record Tick(List<Write> writes, int cycles, double seconds) {}

  /** Starts a track, and returns the writes that set the chips up. */
  List<Write> start(int track);

  /** Lets time pass until the player has played another tick. */
  Tick nextTick();

  /** Returns the clock that such a chip has here. */
  int clock(ChipType type);

  /** Returns a song's chip as the model that this machine has. */
  default Chip variantOf(Chip chip) {
    return chip;
  }

  /** Returns by how many seconds the machine's timer may make a single tick early or late. */
  double jitter();

  /**
   * Returns a name for the registers among which a write must keep its place, repeats included, or
   * "" if only the value that a tick leaves matters.
   */
  String sequenceOf(Write write);

  /** Returns what should reach the chips for a write of the engine's: usually just that write. */
  default List<Write> expected(Write write) {
    return List.of(write);
  }

  /** Checks what writes do not show, such as sample memory, when both have played the same tick. */
  default void compareMemory(Player engine) {}
}
