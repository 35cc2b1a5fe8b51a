package org.furkit.vgm.file.optimize;

/** The NES's APU, and the FDS that VGM counts as part of it. */
final class NesFilter extends WriteFilter {
  private static final int PULSE_1_SWEEP = 0x01;
  private static final int PULSE_1_PERIOD = 0x02;
  private static final int PULSE_1_LENGTH = 0x03;
  private static final int PULSE_2_SWEEP = 0x05;
  private static final int PULSE_2_PERIOD = 0x06;
  private static final int PULSE_2_LENGTH = 0x07;
  private static final int TRIANGLE_CONTROL = 0x08;
  private static final int TRIANGLE_LENGTH = 0x0B;
  private static final int NOISE_CONTROL = 0x0C;
  private static final int NOISE_LENGTH = 0x0F;
  private static final int DPCM_LEVEL = 0x11;
  private static final int CHANNEL_SWITCHES = 0x15;
  private static final int FRAME_COUNTER = 0x17;
  private static final int FDS_VOLUME = 0x20;
  private static final int FDS_PERIOD_HIGH = 0x23;
  private static final int FDS_MOD_DEPTH = 0x24;
  private static final int FDS_MOD_COUNTER = 0x25;
  private static final int FDS_MOD_PERIOD_HIGH = 0x27;
  private static final int FDS_MOD_TABLE = 0x28;
  private static final int FDS_WAVE_ACCESS = 0x29;
  private static final int FDS_ENVELOPE_SPEED = 0x2A;
  private static final int FDS_SWITCH = 0x3F;
  private static final int FDS_WAVE = 0x40;
  private static final int LAST_REGISTER = 0x7F;

  private static final int ON = 0x80;
  private static final int FDS_HALT_BITS = 0xC0;

  /** With these bits, a channel's counters and envelope stand still. */
  private static final int TRIANGLE_HELD = 0x80;

  private static final int NOISE_HELD = 0x30;

  private final boolean thorough;

  NesFilter(Cursor cursor, boolean thorough) {
    super(cursor, LAST_REGISTER + 1, 0);
    this.thorough = thorough;
  }

  @Override
  void write(int register, int value) {
    switch (register) {
      case PULSE_1_SWEEP, PULSE_2_SWEEP -> {
        cells.act(register, value);
        if ((value & ON) != 0) {
          cells.forget(register + 1);
        }
      }
      case PULSE_1_PERIOD, PULSE_2_PERIOD -> {
        // A running sweep moves the period.
        if (cells.mayHave(register - 1, ON)) {
          cells.act(register, Cells.UNKNOWN);
        } else {
          cells.update(register, value);
        }
      }
      case PULSE_1_LENGTH, PULSE_2_LENGTH, DPCM_LEVEL, FRAME_COUNTER -> cells.act();
      case TRIANGLE_CONTROL -> writeControl(register, value, TRIANGLE_HELD, TRIANGLE_LENGTH);
      case NOISE_CONTROL -> writeControl(register, value, NOISE_HELD, NOISE_LENGTH);
      case TRIANGLE_LENGTH ->
          cells.actUnlessIdle(
              register, value, thorough && cells.has(TRIANGLE_CONTROL, TRIANGLE_HELD));
      case NOISE_LENGTH ->
          cells.actUnlessIdle(register, value, thorough && cells.has(NOISE_CONTROL, NOISE_HELD));
      case CHANNEL_SWITCHES -> {
        // A channel that is off loses its length, and takes no new one.
        cells.forget(TRIANGLE_LENGTH);
        cells.act(NOISE_LENGTH, Cells.UNKNOWN);
      }
      case FDS_VOLUME, FDS_MOD_DEPTH, FDS_MOD_COUNTER, FDS_MOD_TABLE, FDS_ENVELOPE_SPEED ->
          cells.act();
      case FDS_PERIOD_HIGH, FDS_MOD_PERIOD_HIGH, FDS_WAVE_ACCESS ->
          cells.toggleBits(register, value, FDS_HALT_BITS);
      // The FDS ignores writes until it is switched on.
      case FDS_SWITCH -> cells.switchMode(register, value, FDS_VOLUME, LAST_REGISTER);
      default -> writePlain(register, value);
    }
  }

  private void writeControl(int register, int value, int heldBits, int length) {
    if ((value & heldBits) != heldBits) {
      cells.forget(length);
    }
    cells.store(register, value);
  }

  private void writePlain(int register, int value) {
    int access = cells.get(FDS_WAVE_ACCESS);
    if (register >= FDS_WAVE && (access == Cells.UNKNOWN || (access & ON) == 0)) {
      cells.act(register, Cells.UNKNOWN);
    } else {
      cells.store(register, value);
    }
  }
}
