package org.furkit.hardware.zsm;

/** The layout of the registers of VERA's tones, as far as it says what can be heard. */
final class Psg {
  static final int CHANNELS = 16;
  static final int PER_CHANNEL = 4;
  static final int REGISTERS = CHANNELS * PER_CHANNEL;

  /** The value of a level register that stands for every silent one. */
  static final int SILENT = 0;

  private static final int LEVEL = 2;
  private static final int VOLUME_BITS = 0x3F;
  private static final int SIDE_BITS = 0xC0;

  private Psg() {}

  /** The register with a channel's volume and sides. */
  static int level(int channel) {
    return channel * PER_CHANNEL + LEVEL;
  }

  static boolean isLevel(int register) {
    return register % PER_CHANNEL == LEVEL;
  }

  /** The value to store for a write, which is {@link #SILENT} for any level that is. */
  static int normalise(int register, int value) {
    boolean silent = (value & VOLUME_BITS) == 0 || (value & SIDE_BITS) == 0;
    return isLevel(register) && silent ? SILENT : value;
  }
}
