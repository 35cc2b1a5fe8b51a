package org.furkit.vgm.file.optimize;

/**
 * The Virtual Boy's VSU. The chip ignores writes to wave RAM while any channel is on, and to the
 * modulation table while the fifth is. Some emulators take them, so such a write must be needless
 * both ways to be dropped.
 */
final class VsuFilter extends WriteFilter {
  private static final int MODULATION_TABLE = 0x0A0;
  private static final int FIRST_CHANNEL = 0x100;
  private static final int STOP_ALL = 0x160;
  private static final int SWEPT_PERIOD_LOW = 0x142;
  private static final int SWEPT_PERIOD_HIGH = 0x143;
  private static final int SWEEP_MODE = 0x145;
  private static final int NOISE_MODE = 0x155;
  private static final int KEY = 0;
  private static final int ENVELOPE = 4;
  private static final int MODE = 5;

  // These two cells have a bit for each channel.
  private static final int MAY_BE_ON = STOP_ALL + 1;
  private static final int MAY_BE_OFF = STOP_ALL + 2;

  private static final int ALL_CHANNELS = 0x3F;
  private static final int FIFTH_CHANNEL = 0x10;
  private static final int ON = 0x80;
  private static final int STOPS_BY_ITSELF = 0x20;
  private static final int ENVELOPE_ON = 0x01;
  private static final int SWEEP_ON = 0x40;

  /** Marks a value in RAM that the real chip may not have taken. */
  private static final int DOUBTFUL = 0x100;

  private final boolean thorough;

  VsuFilter(Cursor cursor, boolean thorough) {
    super(cursor, STOP_ALL + 1, 2);
    this.thorough = thorough;
  }

  @Override
  void write(int register, int value) {
    if (register < FIRST_CHANNEL) {
      boolean wave = register < MODULATION_TABLE;
      writeRam(
          register,
          value,
          wave ? ALL_CHANNELS : FIFTH_CHANNEL,
          (wave ? MODULATION_TABLE : FIRST_CHANNEL) - 1);
    } else if (register == STOP_ALL) {
      cells.act();
      if ((value & 1) != 0) {
        switchChannels(ALL_CHANNELS, 0);
      }
    } else {
      switch (register & 0x0F) {
        case KEY -> switchChannels(1 << ((register - FIRST_CHANNEL) >> 4), value);
        case ENVELOPE ->
            cells.actUnlessIdle(
                register, value, thorough && !cells.mayHave(register + 1, ENVELOPE_ON));
        case MODE -> writeMode(register, value);
        default -> writePlain(register, value);
      }
    }
  }

  private void writeMode(int register, int value) {
    boolean runsEnvelope = (value & ENVELOPE_ON) != 0;
    if (runsEnvelope) {
      cells.forget(register - 1);
    }
    if (register == SWEEP_MODE && (value & SWEEP_ON) != 0) {
      cells.forget(SWEPT_PERIOD_LOW, SWEPT_PERIOD_HIGH);
    }
    // Every write to the noise's mode restarts the noise.
    if (!thorough || runsEnvelope || register == NOISE_MODE) {
      cells.act(register, value);
    } else {
      cells.toggle(register, value);
    }
  }

  private void writePlain(int register, int value) {
    if (register == SWEPT_PERIOD_LOW || register == SWEPT_PERIOD_HIGH) {
      cells.actUnlessIdle(register, value, thorough && !cells.mayHave(SWEEP_MODE, SWEEP_ON));
    } else {
      storeAlways(register, value);
    }
  }

  private void writeRam(int cell, int value, int blockingChannels, int lastCell) {
    if (!cells.mayHave(MAY_BE_ON, blockingChannels)) {
      cells.storeRun(cell, lastCell, 0);
    } else if ((~cells.get(MAY_BE_OFF) & blockingChannels) != 0) {
      cells.storeRun(cell, lastCell, DOUBTFUL);
    } else if (cells.get(cell) == value) {
      cells.store(cell, value);
    } else {
      cells.act(cell, value | DOUBTFUL);
    }
  }

  private void switchChannels(int channels, int key) {
    boolean on = (key & ON) != 0;
    mark(MAY_BE_ON, channels, on);
    mark(MAY_BE_OFF, channels, !on || (key & STOPS_BY_ITSELF) != 0);
  }

  private void mark(int cell, int channels, boolean set) {
    cells.act(cell, (cells.get(cell) & ALL_CHANNELS & ~channels) | (set ? channels : 0));
  }
}
