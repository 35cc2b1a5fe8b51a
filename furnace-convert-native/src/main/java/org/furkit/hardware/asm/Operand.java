package org.furkit.hardware.asm;

/** The kinds of number that an instruction can hold. */
enum Operand {
  BYTE(1, -0x80, 0xFF),
  WORD(2, -0x8000, 0xFFFF),
  ZEROPAGE(1, 0, 0xFF),
  /** The distance from the end of the instruction. */
  RELATIVE(1, -0x80, 0x7F);

  private final int size;
  private final int min;
  private final int max;

  Operand(int size, int min, int max) {
    this.size = size;
    this.min = min;
    this.max = max;
  }

  int size() {
    return size;
  }

  boolean holds(int value) {
    return value >= min && value <= max;
  }
}
