package org.furkit.hardware.spc;

/**
 * What a note plays, as addresses in the engine's memory.
 *
 * @param loop where it goes on after the block that is marked as the end
 */
record Cue(int start, int loop) {
  /** The bytes of an entry in the DSP's sample directory. */
  static final int SIZE = 4;

  /** Returns a byte of the entry. */
  int byteAt(int offset) {
    return (loop << Short.SIZE | start) >> (offset * Byte.SIZE) & 0xFF;
  }
}
