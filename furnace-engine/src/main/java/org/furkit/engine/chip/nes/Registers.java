package org.furkit.engine.chip.nes;

import org.furkit.engine.bus.Bus;

/**
 * The registers of the 2A03's sound unit, from $4000 on. Each channel has four.
 *
 * <pre>
 * pulse      00, 04  ddee vvvv  duty, envelope mode, volume
 *            01, 05  epppnsss   sweep: enable, period, negate, shift
 * triangle   08      hlll llll  halt, linear counter
 * tones      +2      period, low byte
 *            +3      llll lppp  length, high bits of the period; restarts the phase and envelope
 * noise      0C      --ee vvvv  envelope mode, volume
 *            0E      s--- rrrr  short sequence, rate
 *            0F      llll l---  length
 * DMC        10      il-- rrrr  interrupt, loop, rate
 *            11      the output level, of seven bits
 *            12, 13  address in units of 64 bytes from $C000, length in units of 16 bytes
 * 15         ---d ntpp  channels enabled; setting d starts the DMC
 * 17         m--- ----  frame counter: five steps instead of four
 * </pre>
 *
 * <p>The MMC5 has the pulses' registers, without the sweep, and the enabling one, from $5000 on.
 *
 * @param first the address of the first register
 */
record Registers(Bus bus, int first) {
  static final int OF_NES = 0x4000;
  static final int OF_MMC5 = 0x5000;
  static final int TRIANGLE = 2;
  static final int NOISE = 3;
  static final int DMC = 4;
  static final int DMC_LEVEL = 0x4011;

  static final int DMC_ADDRESS_UNIT = 64;
  static final int DMC_LENGTH_UNIT = 16;
  static final int MAX_DMC_LENGTH = 255;
  static final int MAX_VOLUME = 15;
  static final int MAX_PERIOD = 2047;
  static final int MAX_RATE = 15;
  static final int MAX_LENGTH = 31;
  static final int CONSTANT_VOLUME = 3;
  static final int SWEEP_ENABLE = 0x80;
  static final int SWEEP_NEGATE = 0x08;
  static final int SWEEP_PERIOD_AND_SHIFT = 0x77;

  private static final int PER_CHANNEL = 4;
  private static final int SWEEP = 1;
  private static final int PERIOD_LOW = 2;
  private static final int LENGTH = 3;
  private static final int DMC_CONTROL = 0x4010;
  private static final int DMC_ADDRESS = 0x4012;
  private static final int DMC_LENGTH = 0x4013;
  private static final int ENABLE = 0x15;
  private static final int FRAME_COUNTER = 0x4017;
  private static final int MAX_DMC_LEVEL = 0x7F;
  private static final int DMC_LOOP = 0x40;
  private static final int PULSES = 0x03;
  private static final int ALL_BUT_DMC = 0x0F;
  private static final int ALL_CHANNELS = 0x1F;
  private static final int FIVE_STEPS = 0x80;

  void control(int channel, int duty, int envelopeMode, int volume) {
    bus.write(first + channel * PER_CHANNEL, duty << 6 | envelopeMode << 4 | volume);
  }

  void linearCounter(int value) {
    bus.write(first + TRIANGLE * PER_CHANNEL, value);
  }

  void sweep(int channel, int value) {
    bus.write(first + channel * PER_CHANNEL + SWEEP, value);
  }

  void periodLow(int channel, int period) {
    bus.write(first + channel * PER_CHANNEL + PERIOD_LOW, period);
  }

  void restart(int channel, int length, int period) {
    bus.write(first + channel * PER_CHANNEL + LENGTH, length << 3 | period >> 8);
  }

  void noise(int shortSequence, int rate) {
    periodLow(NOISE, shortSequence << 7 | rate);
  }

  void dmcRate(int rate, boolean loop) {
    bus.write(DMC_CONTROL, rate | (loop ? DMC_LOOP : 0));
  }

  void dmcLevel(int level) {
    bus.write(DMC_LEVEL, level & MAX_DMC_LEVEL);
  }

  /** Sets what the DMC plays next, from an address in bytes and a length in its own units. */
  void dmcRange(int address, int length) {
    bus.write(DMC_ADDRESS, address / DMC_ADDRESS_UNIT);
    bus.write(DMC_LENGTH, length);
  }

  /** Enables the other channels, and starts or stops the DMC. */
  void enable(boolean withDmc) {
    bus.write(first + ENABLE, withDmc ? ALL_CHANNELS : ALL_BUT_DMC);
  }

  void enablePulses() {
    bus.write(first + ENABLE, PULSES);
  }

  void silence() {
    bus.write(first + ENABLE, 0);
  }

  void frameCounter(boolean fiveSteps) {
    bus.write(FRAME_COUNTER, fiveSteps ? FIVE_STEPS : 0);
  }
}
