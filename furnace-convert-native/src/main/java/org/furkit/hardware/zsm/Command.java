package org.furkit.hardware.zsm;

/** One thing that a player does: a write to a device's register, or an event. */
record Command(Device device, int register, int value) {
  static final int PCM_CONTROL = 0;
  static final int PCM_RATE = 1;
  static final int PCM_PLAY = 2;
  static final int PCM_VOLUME_BITS = 0x0F;

  /** The bit of {@link #PCM_CONTROL} that empties the queue, and so stops a sample. */
  static final int PCM_FLUSH = 0x80;

  static final int SYNC_CUE = 0;
  static final int SYNC_TUNING = 1;

  /** Where a command goes. A tick's commands are stored in this order. */
  enum Device {
    /** VERA's tones. */
    PSG,
    /** The YM2151. */
    FM,
    PCM,
    /** The program that plays the file. */
    SYNC
  }

  /** Whether it does something even if it is the same as the last command to its register. */
  boolean isEvent() {
    boolean flushes = register == PCM_CONTROL && (value & PCM_FLUSH) != 0;
    return device == Device.SYNC || (device == Device.PCM && (flushes || register == PCM_PLAY));
  }
}
