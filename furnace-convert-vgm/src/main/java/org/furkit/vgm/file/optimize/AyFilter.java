package org.furkit.vgm.file.optimize;

/** The AY-3-8910 family. The envelope shape register also picks one of the AY8930's two banks. */
final class AyFilter extends WriteFilter {
  private static final int TYPE_AY8930 = 0x03;
  private static final int TYPE_AY8914 = 0x04;

  private static final int AY8914_SHAPE = 0x0A;
  private static final int ENVELOPE_LOW = 0x0B;
  private static final int SHAPE_AND_MODE = 0x0D;
  private static final int BANK_SIZE = 0x10;
  private static final int SHAPE_B = 0x14;
  private static final int SHAPE_C = 0x15;
  private static final int MODE = 2 * BANK_SIZE;

  private static final int COMPATIBLE = 0x00;
  private static final int BANK_A = 0xA0;
  private static final int BANK_B = 0xB0;

  private final int type;
  private final boolean thorough;

  AyFilter(Cursor cursor, int settings, boolean thorough) {
    super(cursor, BANK_SIZE, BANK_SIZE + 1);
    this.thorough = thorough;
    type = settings & 0xFF;
    if (type != TYPE_AY8930) {
      cells.set(MODE, COMPATIBLE);
    }
  }

  @Override
  void write(int register, int value) {
    int mode = cells.get(MODE);
    if (register == SHAPE_AND_MODE) {
      switchMode(mode, value & 0xF0);
    } else if (mode == Cells.UNKNOWN) {
      cells.act(register, Cells.UNKNOWN);
      cells.forget(BANK_SIZE + register);
    } else {
      int cell = mode == BANK_B ? BANK_SIZE + register : register;
      if (isEnvelope(cell)) {
        cells.act();
      } else {
        cells.store(cell, value);
      }
    }
  }

  private void switchMode(int from, int bits) {
    int to = bits == BANK_A || bits == BANK_B ? bits : COMPATIBLE;
    // Entering or leaving the expanded mode clears the registers.
    if (from == Cells.UNKNOWN || (from == COMPATIBLE) != (to == COMPATIBLE)) {
      cells.forgetAll();
    }
    // The other chips have no banks, but a player need not know which chip it has.
    cells.act(MODE, type == TYPE_AY8930 || to == COMPATIBLE ? to : Cells.UNKNOWN);
  }

  /** The chip only stores the envelope's period, but libvgm also restarts the present step. */
  private boolean isEnvelope(int cell) {
    return (!thorough && cell >= ENVELOPE_LOW && cell < SHAPE_AND_MODE)
        || cell == SHAPE_B
        || cell == SHAPE_C
        || (type == TYPE_AY8914 && cell == AY8914_SHAPE);
  }

  /** The chip ignores a register past its last, but a player may wrap it round. */
  @Override
  void writeOther(int register, int value) {
    cells.act();
    cells.forget(0, MODE - 1);
  }
}
