package org.furkit.hardware.program;

import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.core.model.Bytes;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Packed;
import org.furkit.hardware.pack.Region;

/** A machine's part in making one file: its memory map, its player and its clock. */
public interface Linker {
  /** Returns every lane that the takes may use, in the order in which the player serves them. */
  List<Lane> lanes();

  /**
   * Returns the memory for streams.
   *
   * @param outline has the right lanes and tracks but no streams, which is enough to size a player
   */
  List<Region> regions(Packed outline);

  /** Joins streams with the player, even if they are too large. */
  Program link(Packed packed);

  /** Returns the processor's cycles in a second. */
  int clock();

  /** Returns the cycles from the start of a tick to the next call of the player. */
  int period(Take take, int tick);

  /**
   * Returns whether the player runs by itself, with no host. It then has all of each period, and
   * makes up for a late tick by waiting less after the next ones.
   */
  default boolean ownsProcessor() {
    return false;
  }

  /**
   * Returns the cycles of a period that the player may use. A tenth is left for the host's
   * interrupt handler, and for what the video and sample hardware steal.
   */
  static int budget(int period) {
    return Math.max(1, (int) (period * 9L / 10));
  }

  /** The player and its streams. */
  interface Program {
    /** Returns what takes memory besides the streams. */
    List<HardwareFile.Part> parts();

    /** Returns the memory that is left. If that is negative, the other methods are not called. */
    int freeBytes();

    Bytes file();

    /**
     * Starts a track on an emulated processor, which plays its tick 0. Each call of the result
     * plays one more tick, and gives the cycles that it took.
     */
    IntSupplier start(int track);
  }
}
