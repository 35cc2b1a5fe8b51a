package org.furkit.hardware.nsf;

/** The NSF's eight slots from $8000 up, each of which shows one bank of the file. */
final class Banks {
  static final int SIZE = 0x1000;
  static final int COUNT = 256;
  static final int SLOTS = 8;
  static final int START = 0x8000;

  /** The register that picks the bank of slot 0. The others follow it. */
  static final int REGISTERS = 0x5FF8;

  static final int PLAYER_SLOT = 3;
  static final int SAMPLE_SLOT = 4;
  static final int SAMPLE_SLOTS = SLOTS - SAMPLE_SLOT;
  static final int SAMPLE_WINDOW = SAMPLE_SLOTS * SIZE;
  static final int FIRST_OF_SAMPLES = 1;

  private Banks() {}
}
