package org.furkit.vgm.file.optimize;

/** Konami's SCC and SCC+. */
final class SccFilter extends WriteFilter {
  private static final int WAVE_SIZE = 0x20;
  private static final int FOURTH_WAVE = 0x060;
  private static final int PERIODS = 0x100;
  private static final int VOLUMES = 0x200;
  private static final int PLUS_WAVES = 0x400;
  private static final int PLUS_FIFTH_WAVE = 0x480;

  /** Marks a value that the fifth wave has only if it is shared. */
  private static final int SHARED = 0x100;

  SccFilter(Cursor cursor) {
    super(cursor, PLUS_FIFTH_WAVE + WAVE_SIZE, 0);
  }

  @Override
  void write(int register, int value) {
    if (register >= PERIODS && register < VOLUMES) {
      // Writing a period restarts its counter.
      cells.act();
    } else if (register >= PLUS_WAVES && register < PLUS_FIFTH_WAVE) {
      cells.act(register - PLUS_WAVES, Cells.UNKNOWN);
    } else if (register >= FOURTH_WAVE && register < FOURTH_WAVE + WAVE_SIZE) {
      writeFourthWave(register, value);
    } else {
      storeAlways(register, value);
    }
  }

  /** The fifth channel shares this wave, and may so lose one of its own that an SCC+ was given. */
  private void writeFourthWave(int register, int value) {
    int fifth = PLUS_FIFTH_WAVE + register - FOURTH_WAVE;
    if ((cells.get(fifth) & ~SHARED) != value) {
      cells.forget(register);
    }
    if (cells.update(register, value)) {
      cells.set(fifth, value | SHARED);
    }
  }
}
