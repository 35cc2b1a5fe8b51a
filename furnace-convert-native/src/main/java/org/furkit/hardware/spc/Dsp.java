package org.furkit.hardware.spc;

/** The DSP's registers, as far as an SPC file must tell them apart. */
final class Dsp {
  static final int REGISTERS = 0x80;
  static final int VOICES = 8;

  /** From one voice's registers to the next's. */
  static final int ROW = 0x10;

  // In a voice's row. The rest of it is read-only, or is shared by all voices.
  static final int VOLUME = 0;
  static final int PITCH = 2;
  static final int SOURCE = 4;
  static final int ADSR = 5;
  static final int GAIN = 7;

  static final int KEY_ON = 0x4C;
  static final int KEY_OFF = 0x5C;
  static final int FLAGS = 0x6C;
  static final int ECHO_FEEDBACK = 0x0D;
  static final int DIRECTORY = 0x5D;
  static final int ECHO_START = 0x6D;
  static final int ECHO_DELAY = 0x7D;

  // In the flags.
  static final int NO_ECHO_WRITES = 0x20;
  static final int MUTE = 0x40;

  private static final int VOICES_ENDED = 0x7C;
  private static final int UNUSED = 0x1D;

  // The columns of the shared registers.
  private static final int MIXER = 0xC;
  private static final int SWITCHES = 0xD;
  private static final int ECHO_FILTER = 0xF;

  /** The directory and the echo buffer start at a multiple of this. */
  static final int PAGE = 0x100;

  static final int MAX_ECHO_DELAY = 15;
  static final int ECHO_BYTES_PER_DELAY = 2048;
  static final double ECHO_SECONDS_PER_DELAY = 0.016;

  private Dsp() {}

  /** Returns whether a register is one of those that each voice has. */
  static boolean isOfVoice(int register) {
    return register % ROW <= GAIN;
  }

  /** Returns whether a write to a register means something. */
  static boolean isSettable(int register) {
    int column = register % ROW;
    boolean shared = column == MIXER || column == SWITCHES || column == ECHO_FILTER;
    return isOfVoice(register) || (shared && register != VOICES_ENDED && register != UNUSED);
  }
}
