package org.furkit.vgm.file.optimize;

/** The Game Boy's APU, with the register names of Nintendo's manual. */
final class GameBoyFilter extends WriteFilter {
  private static final int NR10 = 0x00;
  private static final int NR11 = 0x01;
  private static final int NR12 = 0x02;
  private static final int NR13 = 0x03;
  private static final int NR14 = 0x04;
  private static final int NR21 = 0x06;
  private static final int NR22 = 0x07;
  private static final int NR24 = 0x09;
  private static final int NR30 = 0x0A;
  private static final int NR31 = 0x0B;
  private static final int NR34 = 0x0E;
  private static final int NR41 = 0x10;
  private static final int NR42 = 0x11;
  private static final int NR43 = 0x12;
  private static final int NR44 = 0x13;
  private static final int NR52 = 0x16;
  private static final int WAVE = 0x20;
  private static final int WAVE_PLAYING = 0x30;

  private static final int SWEEP_PACE = 0x70;
  private static final int ON = 0x80;
  private static final int START = 0x80;
  private static final int COUNTS_LENGTH = 0x40;

  /** The distance from NRx1 to NRx4. */
  private static final int LENGTH_TO_CONTROL = NR14 - NR11;

  /** The Game Boy Advance has two banks of wave RAM. */
  private static final int ADVANCE_WAVE_BANK = 0x40;

  private final boolean thorough;

  GameBoyFilter(Cursor cursor, boolean thorough) {
    super(cursor, WAVE_PLAYING, 1);
    this.thorough = thorough;
  }

  @Override
  void write(int register, int value) {
    boolean isControl =
        register == NR14 || register == NR24 || register == NR34 || register == NR44;
    if (isControl && (value & COUNTS_LENGTH) != 0) {
      cells.forget(register - LENGTH_TO_CONTROL);
    }
    switch (register) {
      case NR10 -> {
        cells.toggle(NR10, value);
        forgetSweptPeriod();
      }
      // Envelopes disturb the volume of a running channel.
      case NR12, NR22, NR42 -> cells.act();
      case NR11, NR21, NR31, NR41 -> writeLength(register, value);
      case NR43 -> cells.actUnlessIdle(register, value, thorough && isPowered());
      case NR13, NR14 -> writeSweptPeriod(register, value);
      case NR24, NR44 -> writeControl(register, value);
      case NR30 -> switchWave(value);
      case NR34 -> writeWaveControl(value);
      // Switching the power clears every register but wave RAM.
      case NR52 -> cells.switchMode(NR52, value, NR10, WAVE - 1);
      default -> writePlain(register, value);
    }
  }

  private boolean isPowered() {
    return cells.has(NR52, ON);
  }

  /** A length reloads its counter, which has not moved unless the channel counts it down. */
  private void writeLength(int register, int value) {
    boolean counts = cells.mayHave(register + LENGTH_TO_CONTROL, COUNTS_LENGTH);
    cells.actUnlessIdle(register, value, thorough && isPowered() && !counts);
  }

  private void writePlain(int register, int value) {
    // Wave RAM takes writes only while its channel is off, and the rest only with the power on.
    boolean mayBeIgnored = register >= WAVE ? cells.mayHave(NR30, ON) : !cells.mayHave(NR52, ON);
    if (mayBeIgnored) {
      cells.act(register, Cells.UNKNOWN);
    } else {
      cells.store(register, value);
    }
  }

  private void writeSweptPeriod(int register, int value) {
    if (cells.mayHave(NR10, SWEEP_PACE)) {
      cells.act(register, Cells.UNKNOWN);
    } else if (register == NR14) {
      writeControl(register, value);
    } else {
      cells.update(register, value);
    }
  }

  private void forgetSweptPeriod() {
    if (cells.mayHave(NR10, SWEEP_PACE)) {
      cells.forget(NR13, NR14);
    }
  }

  private void writeControl(int register, int value) {
    if ((value & START) != 0) {
      cells.act(register, value & ~START);
    } else {
      cells.update(register, value);
    }
  }

  private void switchWave(int value) {
    if (cells.mayFlip(NR30, value, ADVANCE_WAVE_BANK)) {
      cells.forget(WAVE, WAVE_PLAYING - 1);
    }
    cells.toggle(NR30, value);
    if ((value & ON) == 0) {
      cells.set(WAVE_PLAYING, 0);
    }
  }

  private void writeWaveControl(int value) {
    writeControl(NR34, value);
    if ((value & START) != 0) {
      // On the first Game Boy, restarting a wave that is playing can spoil its first four bytes.
      if (cells.get(WAVE_PLAYING) != 0) {
        cells.forget(WAVE, WAVE + 3);
      }
      cells.set(WAVE_PLAYING, 1);
    }
  }
}
