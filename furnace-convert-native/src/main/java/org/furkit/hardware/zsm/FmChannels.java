package org.furkit.hardware.zsm;

import java.util.Map;
import java.util.TreeMap;
import org.furkit.hardware.zsm.Command.Device;

/**
 * Passes on the YM2151's writes. A channel's are held back until its first note, so that one which
 * never plays stays free for a game's sound effects.
 */
final class FmChannels {
  static final int COUNT = 8;
  static final int REGISTERS = 0x100;
  static final int FIRST_OF_A_CHANNEL = 0x20;
  static final int KEYS = 0x08;
  static final int LFO_DEPTH = 0x19;

  /** The bit of {@link #LFO_DEPTH} that makes it the vibrato's, and not the tremolo's. */
  static final int VIBRATO = 0x80;

  private static final int LFO_FREQUENCY = 0x18;
  private static final int FULL_DEPTH = 0x7F;

  private final Log log;
  private final Map<Integer, Integer> held = new TreeMap<>();
  private int used;

  FmChannels(Log log) {
    this.log = log;
  }

  /** Whether a write presses a key. */
  static boolean strikes(int register, int value) {
    return register == KEYS && value >= COUNT;
  }

  /** A bit for each channel that has played. */
  int used() {
    return used;
  }

  /** Sets what Furnace's songs expect to be different from the chip's state after a reset. */
  void setUp() {
    write(LFO_FREQUENCY, 0);
    write(LFO_DEPTH, FULL_DEPTH);
    write(LFO_DEPTH, VIBRATO | FULL_DEPTH);
  }

  void write(int register, int value) {
    int channel = (register == KEYS ? value : register) % COUNT;
    if (strikes(register, value) && !isUsed(channel)) {
      open(channel);
    }
    if (isUsed(channel) || (register < FIRST_OF_A_CHANNEL && register != KEYS)) {
      log.add(Device.FM, register, value);
    } else if (register != KEYS) {
      held.put(register, value);
    }
  }

  /** Lets go of every key. */
  void release() {
    for (int channel = 0; channel < COUNT; channel++) {
      write(KEYS, channel);
    }
  }

  private boolean isUsed(int channel) {
    return (used >> channel & 1) != 0;
  }

  private void open(int channel) {
    used |= 1 << channel;
    log.add(Device.FM, KEYS, channel);
    held.forEach(
        (register, value) -> {
          if (register % COUNT == channel) {
            log.add(Device.FM, register, value);
          }
        });
  }
}
