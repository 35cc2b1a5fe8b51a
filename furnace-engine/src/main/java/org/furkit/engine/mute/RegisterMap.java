package org.furkit.engine.mute;

/** Tells whose register a write goes to. It hears all of a chip's writes, and may keep state. */
@FunctionalInterface
interface RegisterMap {
  /** The channels of a register that serves the whole chip. */
  long ALL = -1;

  /** Returns a bit for each of the chip's channels that needs the write. */
  long channelsOf(int register, int value);

  static long only(int channel) {
    return 1L << channel;
  }

  static long run(int first, int count) {
    return ((1L << count) - 1) << first;
  }

  /** For a run of {@code size} registers from {@code first}, with {@code stride} to a channel. */
  static long strided(int register, int first, int size, int stride) {
    return register >= first && register < first + size ? only((register - first) / stride) : ALL;
  }
}
