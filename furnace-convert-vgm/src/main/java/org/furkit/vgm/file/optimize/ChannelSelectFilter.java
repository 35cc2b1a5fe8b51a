package org.furkit.vgm.file.optimize;

/** A chip whose channels share one set of registers, with another that picks the channel. */
abstract class ChannelSelectFilter extends WriteFilter {
  private static final int REGISTERS = 0x10;
  private static final int CHANNELS = 8;
  private static final int SELECTED = REGISTERS;
  private static final int FIRST_CHANNEL_CELL = SELECTED + 1;

  private final Prefix selection;

  /** The channel that the chip has while a selection is held back. */
  private int selectedOnChip = Cells.UNKNOWN;

  private ChannelSelectFilter(Cursor cursor) {
    super(cursor, REGISTERS, 1 + CHANNELS * REGISTERS);
    selection = new Prefix(cursor);
  }

  /** The write does nothing but pick a channel. */
  final void select(int channel) {
    if (!selection.isHeld()) {
      selectedOnChip = cells.get(SELECTED);
    }
    cells.set(SELECTED, channel);
    selection.hold();
    if (channel == selectedOnChip) {
      selection.discard();
    }
  }

  /** The write picks a channel, and is kept for something else that it does. */
  final void selectAndAct(int channel) {
    selection.discard();
    cells.act(SELECTED, channel);
  }

  /** The write stores a value in the selected channel. */
  final void updateChannel(int register, int value) {
    int channel = cells.get(SELECTED);
    if (channel == Cells.UNKNOWN) {
      actOnChannel(register);
    } else if (cells.update(cellOf(channel, register), value)) {
      selection.keep();
    }
  }

  /** The write makes the selected channel act. */
  final void actOnChannel(int register) {
    int selected = cells.get(SELECTED);
    if (selected == Cells.UNKNOWN) {
      cells.forget(FIRST_CHANNEL_CELL, cellOf(CHANNELS, 0) - 1);
    } else {
      cells.forget(cellOf(selected, register));
    }
    cells.act();
    selection.keep();
  }

  private static int cellOf(int channel, int register) {
    return FIRST_CHANNEL_CELL + channel * REGISTERS + register;
  }

  @Override
  final void writeOther(int register, int value) {
    selection.keep();
    cells.act();
  }

  @Override
  final void keepPrefixes() {
    selection.keep();
  }

  /** The PC Engine's sound. */
  static final class Huc6280 extends ChannelSelectFilter {
    private static final int SELECT = 0;
    private static final int PERIOD_LOW = 2;
    private static final int PERIOD_HIGH = 3;
    private static final int CONTROL = 4;
    private static final int BALANCE = 5;
    private static final int WAVE_DATA = 6;
    private static final int NOISE = 7;

    private static final int MODE_BITS = 0xC0;
    private static final int REWIND_WAVE = 0x40;

    Huc6280(Cursor cursor) {
      super(cursor);
    }

    @Override
    void write(int register, int value) {
      if (register == CONTROL && (value & MODE_BITS) == REWIND_WAVE) {
        actOnChannel(register);
        return;
      }
      switch (register) {
        case SELECT -> select(value & 7);
        case WAVE_DATA -> {
          keepRepeats();
          actOnChannel(register);
        }
        case PERIOD_LOW, PERIOD_HIGH, CONTROL, BALANCE, NOISE -> updateChannel(register, value);
        default -> cells.update(register, value);
      }
    }
  }

  /** Ricoh's RF5C68 and RF5C164. */
  static final class Rf5c68 extends ChannelSelectFilter {
    private static final int CONTROL = 7;
    private static final int ON = 0x80;

    /** Without this bit, the control register picks a bank of RAM and not a channel. */
    private static final int PICKS_CHANNEL = 0x40;

    Rf5c68(Cursor cursor) {
      super(cursor);
    }

    @Override
    void write(int register, int value) {
      if (register < CONTROL) {
        updateChannel(register, value);
      } else if (register > CONTROL) {
        cells.update(register, value);
      } else if ((value & PICKS_CHANNEL) == 0) {
        cells.act(CONTROL, value & ON);
      } else if (cells.get(CONTROL) == (value & ON)) {
        select(value & 7);
      } else {
        cells.set(CONTROL, value & ON);
        selectAndAct(value & 7);
      }
    }
  }
}
