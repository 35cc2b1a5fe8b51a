package org.furkit.engine.chip.lynx;

import org.furkit.core.common.Numbers;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;

/**
 * One channel's registers, eight apart from 20.
 *
 * <pre>
 * +0     -vvvvvvv  volume
 * +1     tttttttt  feedback taps
 * +2     oooooooo  output level
 * +3     ssssssss  shift register, low byte
 * +4     pppppppp  the timer's period
 * +5     t-ireddd  tap 7, integrate, reload, enable, clock divider
 * +7     ssss----  shift register, top four bits
 * 40-43  llllrrrr  left and right level of each channel
 * 44     llllrrrr  the sides that heed those levels
 * 50     llllrrrr  the sides that are off
 * </pre>
 */
record Registers(Bus bus, int channel) {
  static final int MAX_VOLUME = 127;

  private static final int FIRST_CHANNEL = 0x20;
  private static final int PER_CHANNEL = 8;
  private static final int VOLUME = 0;
  private static final int FEEDBACK = 1;
  private static final int OUTPUT = 2;
  private static final int SHIFT_LOW = 3;
  private static final int PERIOD = 4;
  private static final int CONTROL = 5;
  private static final int SHIFT_HIGH = 7;
  private static final int PANNING = 0x40;
  private static final int PANNING_ENABLE = 0x44;
  private static final int MUTES = 0x50;
  private static final int ALL_SIDES = 0xFF;
  private static final int RUNNING = 0x18;
  private static final int PERIOD_BITS = 7;
  private static final int MIN_PERIOD = 36;
  private static final int MAX_PERIOD = 0x3FFF;

  static void enableStereo(Bus bus) {
    bus.write(PANNING_ENABLE, ALL_SIDES);
    bus.write(MUTES, 0);
  }

  void volume(int level) {
    write(VOLUME, level & MAX_VOLUME);
  }

  /** Takes the left level in the high nibble and the right in the low. */
  void panning(int levels) {
    bus.write(PANNING + channel, levels);
  }

  void feedback(int duty) {
    write(FEEDBACK, Taps.feedback(duty));
  }

  void shiftRegister(int bits) {
    write(SHIFT_LOW, bits);
    write(SHIFT_HIGH, bits >> 8 << 4);
  }

  /** Starts the timer at the clock divider that a period needs. */
  void control(int period, int duty) {
    write(CONTROL, shiftOf(period) | RUNNING | Taps.control(duty));
  }

  void period(int period) {
    write(PERIOD, limit(period) >> shiftOf(period));
  }

  /** Leaves the output level to be written directly. */
  void bypass() {
    write(FEEDBACK, 0);
    write(CONTROL, RUNNING);
    write(PERIOD, 0);
  }

  void stop() {
    write(VOLUME, 0);
    write(CONTROL, 0);
  }

  void outputAt(int sample, int level) {
    bus.writeAt(sample, address(OUTPUT), level);
  }

  SampleStream openStream() {
    return bus.openStream(new DacPort(channel, address(OUTPUT), DacFormat.SIGNED_8));
  }

  private static int limit(int period) {
    return Numbers.clamp(period, MIN_PERIOD, MAX_PERIOD);
  }

  private static int shiftOf(int period) {
    return Math.max(0, Numbers.bitLength(limit(period)) - PERIOD_BITS);
  }

  private void write(int register, int value) {
    bus.write(address(register), value);
  }

  private int address(int register) {
    return FIRST_CHANNEL + PER_CHANNEL * channel + register;
  }
}
