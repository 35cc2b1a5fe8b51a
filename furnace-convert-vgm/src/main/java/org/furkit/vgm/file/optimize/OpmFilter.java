package org.furkit.vgm.file.optimize;

/** The YM2151. */
final class OpmFilter extends WriteFilter {
  private static final int TEST = 0x01;
  private static final int KEYS = 0x08;
  private static final int TIMERS = 0x14;
  private static final int LFO_DEPTH = 0x19;
  private static final int CHANNEL_KEYS = 0x100;
  private static final int LFO_DEPTHS = CHANNEL_KEYS + 8;

  private static final int OPERATOR_BITS = 0x78;

  OpmFilter(Cursor cursor) {
    super(cursor, 0x100, 10);
  }

  @Override
  void write(int register, int value) {
    switch (register) {
      case KEYS -> cells.toggle(CHANNEL_KEYS + (value & 7), value & OPERATOR_BITS);
      // The top bit says whether the rest is the depth for amplitude or for pitch.
      case LFO_DEPTH -> cells.store(LFO_DEPTHS + (value >> 7), value);
      case TEST, TIMERS -> cells.toggle(register, value);
      default -> storeAlways(register, value);
    }
  }
}
