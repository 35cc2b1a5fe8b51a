package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.VgmChip;

/**
 * The YM2203, YM2608, YM2610 and YM2612.
 *
 * <p>A frequency's high byte waits in a latch until the low byte is written. The two are kept or
 * dropped together, even where the latch has the byte already, since converters read them as a
 * pair. A thorough filter drops a high byte that is the last one latched, both by any channel and
 * by its own, as emulators differ in whether the channels share the latch.
 */
final class OpnFilter extends WriteFilter {
  private static final int SSG_SHAPE = 0x0D;
  private static final int TIMERS = 0x27;
  private static final int KEYS = 0x28;
  private static final int SIX_CHANNELS = 0x29;
  private static final int DAC_DATA = 0x2A;
  private static final int DAC_SWITCH = 0x2B;
  private static final int PRESCALER_6 = 0x2D;
  private static final int PRESCALER_3 = 0x2E;
  private static final int PRESCALER_2 = 0x2F;
  private static final int FIRST_OPERATOR = 0x30;
  private static final int FREQUENCIES = 0xA0;
  private static final int REGISTERS = 0x200;
  private static final int CHANNEL_KEYS = REGISTERS;
  private static final int LATCHES = CHANNEL_KEYS + 8;

  /** For each latch, the last high byte that was kept. Each register's own is in its cell. */
  private static final int LATCHED_ON_CHIP = LATCHES + 2;

  // One starts and stops the drums and the other ADPCM-B. The YM2608 and YM2610 swap the two.
  private static final int FIRST_SAMPLE_CONTROL = 0x010;
  private static final int SECOND_SAMPLE_CONTROL = 0x100;

  private static final int YM2610_FLAGS = 0x01C;
  private static final int YM2608_ADPCM_SETUP = 0x101;
  private static final int YM2608_FIRST_ADDRESS = 0x102;
  private static final int YM2608_LAST_ADDRESS = 0x105;
  private static final int YM2608_ADPCM_DATA = 0x108;

  private static final int ON = 0x80;
  private static final int SECOND_THREE = 0x04;
  private static final int MEMORY_BITS = 0x03;
  private static final int HIGH_BYTE = 0x04;
  private static final int OPERATOR_BITS = 0xF0;

  private final VgmChip chip;
  private final boolean thorough;

  /** The high byte of a channel's frequency, and of an operator's in the extended mode. */
  private final Prefix[] highBytes;

  OpnFilter(Cursor cursor, VgmChip chip, boolean thorough) {
    super(cursor, REGISTERS, 12);
    this.thorough = thorough;
    this.chip = chip;
    highBytes = new Prefix[] {new Prefix(cursor), new Prefix(cursor)};
  }

  @Override
  void write(int register, int value) {
    if ((register & 0xF0) == FREQUENCIES) {
      writeFrequency(register, value);
    } else if ((register & 0xFF) >= FIRST_OPERATOR) {
      storeAlways(register, value);
    } else {
      writeControl(register, value);
    }
  }

  private void writeControl(int register, int value) {
    switch (register) {
      case KEYS -> writeKeys(value & 7, value & OPERATOR_BITS);
      case TIMERS -> cells.toggle(register, value);
      case SSG_SHAPE, PRESCALER_6, PRESCALER_3, PRESCALER_2 -> cells.act();
      case FIRST_SAMPLE_CONTROL, SECOND_SAMPLE_CONTROL -> cells.act();
      case SIX_CHANNELS -> cells.switchMode(register, value, CHANNEL_KEYS, LATCHES - 1);
      // Some players forget the DAC's level while it is off.
      case DAC_SWITCH -> cells.switchMode(register, value, DAC_DATA, DAC_DATA);
      default -> {
        if (chip == VgmChip.YM2608 && register == YM2608_ADPCM_SETUP) {
          setUpAdpcm(value);
        } else if (register == (chip == VgmChip.YM2608 ? YM2608_ADPCM_DATA : YM2610_FLAGS)) {
          cells.act();
        } else {
          storeAlways(register, value);
        }
      }
    }
  }

  /** A YM2608 has three channels until it is told otherwise, and the others' keys reach those. */
  private void writeKeys(int channel, int operators) {
    if (chip == VgmChip.YM2608 && cells.mayFlip(SIX_CHANNELS, ON, ON)) {
      cells.forget(CHANNEL_KEYS + (channel ^ SECOND_THREE));
    }
    cells.toggle(CHANNEL_KEYS + channel, operators);
  }

  /** The kind of memory sets the unit of the addresses, which some players apply as they come. */
  private void setUpAdpcm(int value) {
    if (cells.mayFlip(YM2608_ADPCM_SETUP, value, MEMORY_BITS)) {
      cells.forget(YM2608_FIRST_ADDRESS, YM2608_LAST_ADDRESS);
    }
    cells.toggleBits(YM2608_ADPCM_SETUP, value, MEMORY_BITS);
  }

  private void writeFrequency(int register, int value) {
    int latch = register >> 3 & 1;
    if ((register & HIGH_BYTE) != 0) {
      cells.set(LATCHES + latch, register << Byte.SIZE | value);
      highBytes[latch].hold();
      if (thorough && cells.get(LATCHED_ON_CHIP + latch) == value && cells.get(register) == value) {
        highBytes[latch].discard();
      }
      return;
    }
    int high = cells.get(LATCHES + latch);
    if (high == Cells.UNKNOWN) {
      cells.forget(register);
    } else if (cells.update(register, (high & 0xFF) << Byte.SIZE | value)) {
      keepHighByte(latch);
    }
  }

  private void keepHighByte(int latch) {
    highBytes[latch].keep();
    int high = cells.get(LATCHES + latch);
    if (high != Cells.UNKNOWN) {
      cells.set(high >> Byte.SIZE, high & 0xFF);
    }
    cells.set(LATCHED_ON_CHIP + latch, high == Cells.UNKNOWN ? high : high & 0xFF);
  }

  @Override
  void keepPrefixes() {
    for (int latch = 0; latch < highBytes.length; latch++) {
      keepHighByte(latch);
    }
  }
}
