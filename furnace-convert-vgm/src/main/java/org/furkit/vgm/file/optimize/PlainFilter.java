package org.furkit.vgm.file.optimize;

/** A chip whose registers are independent, so that a table can say what each one is. */
final class PlainFilter extends WriteFilter {
  private static final int ALWAYS = -1;

  /** For each register, the bits that act when they flip, or {@link #ALWAYS}. */
  private final int[] actingBits;

  /** Creates a filter for which every register only stores a value. */
  PlainFilter(Cursor cursor, int registers) {
    super(cursor, registers, 0);
    actingBits = new int[registers];
  }

  /** Names registers that act on every write. */
  PlainFilter acting(int... registers) {
    return actingPerVoice(1, 0, registers);
  }

  /** Names registers of the first voice that act on every write, as those of the others do. */
  PlainFilter actingPerVoice(int voices, int stride, int... registers) {
    for (int register : registers) {
      togglingPerVoice(voices, stride, register, ALWAYS);
    }
    return this;
  }

  /** Names a register with bits that act when they flip. */
  PlainFilter toggling(int register, int bits) {
    return togglingPerVoice(1, 0, register, bits);
  }

  PlainFilter togglingPerVoice(int voices, int stride, int register, int bits) {
    for (int voice = 0; voice < voices; voice++) {
      actingBits[register + voice * stride] = bits;
    }
    return this;
  }

  @Override
  void write(int register, int value) {
    int bits = actingBits[register];
    if (bits == 0) {
      storeAlways(register, value);
    } else if (bits == ALWAYS) {
      cells.act();
    } else {
      cells.toggleBits(register, value, bits);
    }
  }
}
