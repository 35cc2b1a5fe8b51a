package org.furkit.engine.chip.pcm;

import org.furkit.core.model.Sample;
import org.furkit.engine.bus.Bus;

/**
 * One SegaPCM channel's registers. Each channel has eight from 00, and eight more from 80.
 *
 * <pre>
 * 02     -vvvvvvv  left volume
 * 03     -vvvvvvv  right volume
 * 04-05            loop address, low byte first
 * 06               last page, of 256 bytes
 * 07               frequency
 * 84-85            address
 * 86     bbbbb-ls  bank, no loop, stopped
 * </pre>
 */
record SegaPcmRegisters(Bus bus, int channel) {
  static final int PAGE = 256;
  static final int BANK = 1 << 16;

  private static final int PER_CHANNEL = 8;
  private static final int LEFT = 0x02;
  private static final int RIGHT = 0x03;
  private static final int LOOP = 0x04;
  private static final int LAST_PAGE = 0x06;
  private static final int FREQUENCY = 0x07;
  private static final int ADDRESS = 0x84;
  private static final int CONTROL = 0x86;

  private static final int STOPPED = 0x01;
  private static final int NO_LOOP = 0x02;
  private static final int BANK_SHIFT = 3;

  void left(int level) {
    bus.write(at(LEFT), level);
  }

  void right(int level) {
    bus.write(at(RIGHT), level);
  }

  void frequency(int frequency) {
    bus.write(at(FREQUENCY), frequency);
  }

  void halt() {
    bus.write(at(CONTROL), NO_LOOP | STOPPED);
  }

  /** Plays a sample that is stored at {@code address}, from some frames in. */
  void play(Sample sample, int address, int length, int offset) {
    int bank = ((address + offset) / BANK) << BANK_SHIFT;
    bus.write(at(CONTROL), bank | NO_LOOP | STOPPED);
    bus.writeLowFirst(at(ADDRESS), address + offset, 2);
    bus.write(at(LAST_PAGE), length == 0 ? 0 : (address + length - 1) / PAGE);
    if (sample.loops()) {
      bus.writeLowFirst(at(LOOP), address + sample.loop().start(), 2);
    }
    bus.write(at(CONTROL), bank | (sample.loops() ? 0 : NO_LOOP));
  }

  private int at(int register) {
    return PER_CHANNEL * channel + register;
  }
}
