package org.furkit.hardware.pack;

import java.util.Map;

/** The first byte of each command. The package's documentation says what they do. */
public final class Commands {
  static final int REST = 0x00;
  static final int RAMP = 0x00;
  static final int SET = 0x10;
  static final int PUT_1 = 0x20;
  static final int PUT_2 = 0x30;
  static final int ADD = 0x40;
  static final int PUT_AT = 0x50;
  static final int SET_WORD = 0x60;
  static final int ADD_WORD = 0x70;
  static final int RUN = 0x80;
  static final int NUDGE = 0x90;
  static final int NEAR_CALL = 0xA0;
  static final int FAR_CALL = 0xC0;
  static final int LONG_CALL = 0xFE;
  static final int JUMP = 0xFF;

  static final int WAIT_FOLLOWS = 0x0F;
  static final int NUDGE_BIAS = 8;
  static final int JUMP_SIZE = 4;

  private static final int NEAR_REACH = 256;
  private static final int NEAR_SIZE = 2;
  private static final int FAR_SIZE = 3;
  private static final int LONG_SIZE = 5;

  private Commands() {}

  /** Returns the constants by name, for the players' source. */
  public static Map<String, Integer> symbols() {
    return Map.ofEntries(
        Map.entry("SET", SET),
        Map.entry("PUT_1", PUT_1),
        Map.entry("PUT_2", PUT_2),
        Map.entry("ADD", ADD),
        Map.entry("PUT_AT", PUT_AT),
        Map.entry("SET_WORD", SET_WORD),
        Map.entry("ADD_WORD", ADD_WORD),
        Map.entry("RUN", RUN),
        Map.entry("NUDGE", NUDGE),
        Map.entry("NEAR_CALL", NEAR_CALL),
        Map.entry("FAR_CALL", FAR_CALL),
        Map.entry("LONG_CALL", LONG_CALL),
        Map.entry("JUMP", JUMP),
        Map.entry("WAIT_FOLLOWS", WAIT_FOLLOWS),
        Map.entry("NUDGE_BIAS", NUDGE_BIAS),
        Map.entry("JUMP_SIZE", JUMP_SIZE));
  }

  /** Returns the size of a call that stands at the address {@code at}. */
  static int callSize(int at, int target, int steps) {
    if (steps <= FAR_CALL - NEAR_CALL && at + NEAR_SIZE - target <= NEAR_REACH) {
      return NEAR_SIZE;
    }
    return steps <= LONG_CALL - FAR_CALL ? FAR_SIZE : LONG_SIZE;
  }

  static byte[] call(int at, int target, int steps) {
    return switch (callSize(at, target, steps)) {
      case NEAR_SIZE -> bytes(NEAR_CALL + steps - 1, target - (at + NEAR_SIZE - NEAR_REACH));
      case FAR_SIZE -> bytes(FAR_CALL + steps - 1, target, target >> 8);
      default -> bytes(LONG_CALL, steps, steps >> 8, target, target >> 8);
    };
  }

  static byte[] jump(Packed.Place place) {
    return bytes(JUMP, place.bank(), place.address(), place.address() >> 8);
  }

  /** Returns a step with a wait of up to 255 ticks. */
  static byte[] step(int command, int wait, int... operands) {
    int head = wait < WAIT_FOLLOWS ? 1 : 2;
    byte[] step = new byte[head + operands.length];
    step[0] = (byte) (command | Math.min(wait, WAIT_FOLLOWS));
    if (head == 2) {
      step[1] = (byte) wait;
    }
    System.arraycopy(bytes(operands), 0, step, head, operands.length);
    return step;
  }

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }
}
