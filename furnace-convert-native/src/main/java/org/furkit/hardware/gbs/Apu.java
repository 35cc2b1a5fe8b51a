package org.furkit.hardware.gbs;

/** The Game Boy's sound registers, and the values in them that a file must know. */
final class Apu {
  static final int CHANNELS = 4;
  static final int WAVE = 2;

  // Where a channel's registers are, counted from its first.
  static final int ENVELOPE = 2;
  static final int FREQUENCY = 3;
  static final int CONTROL = 4;

  static final int WAVE_DAC = 0xFF1A;
  static final int MASTER_VOLUME = 0xFF24;
  static final int PANNING = 0xFF25;
  static final int POWER = 0xFF26;

  /** In {@link #WAVE_DAC}. Without it, the channel stops. */
  static final int DAC_ON = 0x80;

  /** In a control register. */
  static final int TRIGGER = 0x80;

  /** An envelope's low digit, if it stands still and keeps the channel's DAC on. */
  static final int HOLD = 0x08;

  /** The bits of the master volume that mix in the cartridge's audio pin. */
  static final int CARTRIDGE_INPUTS = 0x88;

  /** What the power register reads while all channels play. */
  static final int ALL_PLAYING = 0xFF;

  private static final int FIRST = 0xFF10;
  private static final int PER_CHANNEL = 5;
  private static final int WAVE_RAM = 0xFF30;

  private Apu() {}

  /** Returns a channel's first register. */
  static int first(int channel) {
    return FIRST + channel * PER_CHANNEL;
  }

  /** Returns the channel that a register belongs to, or {@link #CHANNELS} for the mixer's. */
  static int channelOf(int register) {
    return register >= WAVE_RAM ? WAVE : (register - FIRST) / PER_CHANNEL;
  }
}
