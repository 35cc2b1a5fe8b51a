package org.furkit.hardware.pack;

/**
 * A few neighbouring registers that share a stream.
 *
 * @param name what a report counts its bytes under; the lanes of one channel share a name
 * @param address the 16-bit number from which offsets count; its meaning is the player's
 * @param kind which of its writes matter
 */
public record Lane(String name, int address, Kind kind) {
  /** The highest offset from a lane's address. */
  public static final int MAX_OFFSET = 255;

  /** What the packer may drop or reorder. */
  public enum Kind {
    /** Every write counts, in its order: gates, triggers, and ports that take a sequence. */
    ORDERED,
    /** Memory. Each offset that a tick writes gets its last value, from the lowest offset up. */
    TABLE,
    /** A table whose bytes may be left out if they hold their value already. */
    MEMORY,
    /** One register that only holds a value. It is written when a tick leaves it changed. */
    BYTE,
    /** Two such registers, the low byte first. Both are 0 until they are written. */
    WORD,
    /** A word whose steady sweeps become ramps, which only some players have. */
    SWEEP;

    /** Returns whether this is a plain value of two registers. */
    boolean isWord() {
      return this == WORD || this == SWEEP;
    }
  }
}
