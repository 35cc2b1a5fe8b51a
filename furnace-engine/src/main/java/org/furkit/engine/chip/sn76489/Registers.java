package org.furkit.engine.chip.sn76489;

import org.furkit.engine.bus.Bus;

/**
 * A data port, of which the SN76489 has one and the T6W28 two.
 *
 * <pre>
 * 1 cc 0 pppp   channel c: low four bits of the period
 * 0 0 pppppp    high six bits of the period, for the channel last named
 * 1 cc 1 aaaa   channel c: attenuation
 * 1 11 0 0wrr   noise: w = white, r = one of three fixed rates, or 3 for channel 2's period
 * </pre>
 */
record Registers(Bus bus, int port) {
  static final int DATA_PORT = 0;

  /** The Game Gear's stereo switches, or the T6W28's second data port. */
  static final int SECOND_PORT = 1;

  static final int CHANNELS = 4;
  static final int NOISE = 3;

  /** The tone channel whose period the noise can borrow. */
  static final int NOISE_PERIOD_SOURCE = 2;

  static final int BORROWED_RATE = 3;
  static final int MAX_VOLUME = 15;
  static final int MAX_PERIOD = 1023;
  static final int PAN_LEFT = 0x10;
  static final int PAN_RIGHT = 0x01;
  static final int ALL_CENTRED = 0xFF;

  private static final int LATCH = 0x80;
  private static final int ATTENUATION = 0x10;
  private static final int WHITE_NOISE = 0x04;

  void period(int channel, int period) {
    bus.write(port, LATCH | channel << 5 | (period & 15));
    bus.write(port, period >> 4);
  }

  void volume(int channel, int volume) {
    bus.write(port, LATCH | channel << 5 | ATTENUATION | (MAX_VOLUME - (volume & 15)));
  }

  /** Sets the noise, which also restarts its shift register. */
  void noise(boolean white, int rate) {
    bus.write(port, LATCH | NOISE << 5 | noiseBits(white, rate));
  }

  static int noiseBits(boolean white, int rate) {
    return (white ? WHITE_NOISE : 0) | rate;
  }

  /** The Game Gear's switches: a bit for each channel, right in the low nibble. */
  void stereo(int switches) {
    bus.write(SECOND_PORT, switches);
  }

  void silence() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      volume(channel, 0);
    }
  }
}
