package org.furkit.hardware.spc;

/** The DSP's coding of sound: blocks of a header and 16 frames. */
final class Brr {
  static final int BLOCK_SIZE = 9;

  /** In a header: the voice goes on at its loop address after this block. */
  static final int END = 1;

  /** In the header of an end: the voice is still heard there. */
  static final int LOOP = 2;

  private Brr() {}
}
