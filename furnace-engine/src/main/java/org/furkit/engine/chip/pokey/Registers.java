package org.furkit.engine.chip.pokey;

import org.furkit.engine.bus.Bus;

/**
 * The POKEY's sound registers. The two that all channels share wait for the end of the tick.
 *
 * <pre>
 * 0, 2, 4, 6  pppppppp  period
 * 1, 3, 5, 7  www-vvvv  waveform, volume
 * 8           -13jk--l  AUDCTL: channel 1 or 3 runs at the chip's clock, the first or the second
 *                       pair is joined into 16 bits, 15 kHz instead of 64 kHz
 * F           b---t-rr  SKCTL: break and two-tone mode, running
 * </pre>
 */
final class Registers {
  static final int CHANNELS = 4;
  static final int MAX_VOLUME = 15;
  static final int MAX_JOINED_PERIOD = 0xFFFF;

  private static final int PER_CHANNEL = 2;
  private static final int PERIOD = 0;
  private static final int CONTROL = 1;
  private static final int AUDCTL = 0x8;
  private static final int SKCTL = 0xF;

  private static final int[] FAST_CLOCK = {0x40, 0, 0x20, 0};
  private static final int[] JOINED = {0x10, 0x10, 0x08, 0x08};
  private static final int LOW_CLOCK = 0x01;
  private static final int RUNNING = 0x03;
  private static final int TWO_TONE = 0x88;

  private final Bus bus;
  private int layout;
  private boolean layoutDue;
  private boolean twoTone;
  private boolean twoToneDue;

  Registers(Bus bus) {
    this.bus = bus;
  }

  void reset() {
    for (int register = 0; register <= AUDCTL; register++) {
      bus.write(register, 0);
    }
    setLayout(0);
    setTwoTone(false);
  }

  void refresh() {
    layoutDue = true;
    twoToneDue = true;
  }

  /** Sets AUDCTL, which says how the counters are clocked and joined. */
  void setLayout(int bits) {
    layout = bits;
    layoutDue = true;
  }

  void setTwoTone(boolean on) {
    twoTone = on;
    twoToneDue = true;
  }

  /** Writes the shared registers, and returns whether the layout was one of them. */
  boolean flush() {
    boolean newLayout = layoutDue;
    if (layoutDue) {
      bus.write(AUDCTL, layout & 0xFF);
    }
    if (twoToneDue) {
      bus.write(SKCTL, RUNNING | (twoTone ? TWO_TONE : 0));
    }
    layoutDue = false;
    twoToneDue = false;
    return newLayout;
  }

  boolean isJoined(int channel) {
    return (layout & JOINED[channel]) != 0;
  }

  Distortion.Rate rate(int channel) {
    if ((layout & FAST_CLOCK[channel]) != 0) {
      return Distortion.Rate.FAST;
    }
    return (layout & LOW_CLOCK) != 0 ? Distortion.Rate.LOW : Distortion.Rate.NORMAL;
  }

  /** The first channel of a joined pair has the second's period as its high byte. */
  void period(int channel, int period) {
    write(channel, PERIOD, period);
    if (isJoined(channel)) {
      write(channel + 1, PERIOD, period >> 8);
    }
  }

  /** The first channel of a joined pair is heard through the second. */
  void control(int channel, int waveform, int volume) {
    int bits = waveform << 5 | (volume & MAX_VOLUME);
    if (isJoined(channel)) {
      write(channel, CONTROL, 0);
      write(channel + 1, CONTROL, bits);
    } else {
      write(channel, CONTROL, bits);
    }
  }

  private void write(int channel, int register, int value) {
    bus.write(PER_CHANNEL * channel + register, value);
  }
}
