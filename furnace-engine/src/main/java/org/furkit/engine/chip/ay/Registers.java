package org.furkit.engine.chip.ay;

import org.furkit.engine.bus.RegisterWriter;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.RegisterCache;

/**
 * The registers that the whole family has.
 *
 * <pre>
 * 00-05            tone periods, low byte first
 * 06               noise period
 * 07     bannnttt  ports B and A as outputs, noise off, tone off
 * 08-0A            levels; the bit above the volume picks the envelope
 * 0B-0C            envelope period
 * 0D               envelope shape; a write restarts the envelope
 * 0E-0F            I/O ports A and B
 * </pre>
 */
final class Registers {
  static final int CHANNELS = 3;
  static final int NOISE_PERIOD = 0x06;
  static final int MIXER = 0x07;
  static final int LEVEL = 0x08;
  static final int ENVELOPE_PERIOD = 0x0B;
  static final int ENVELOPE_SHAPE = 0x0D;

  /** The {@link #MIXER} with every tone and noise off. */
  static final int ALL_OFF = 0x3F;

  private static final int PORT = 0x0E;
  private static final int FIRST_PORT_BIT = 0x40;
  private static final int NOISE_SHIFT = 3;
  private static final int COUNT = 0x20;

  private final RegisterWriter chip;
  private final RegisterCache cache;
  private int mixer = ALL_OFF;

  /** Registers whose writes go to {@code chip}, which may number them in its own way. */
  Registers(ChipContext context, RegisterWriter chip) {
    this.chip = chip;
    cache = new RegisterCache(context, chip, COUNT);
  }

  void write(int register, int value) {
    chip.write(register, value & 0xFF);
  }

  /** Sets a register at the end of the tick, if that changes it. */
  void set(int register, int value) {
    cache.set(register, value);
  }

  /** Has a register written again at the end of the tick. */
  void repeat(int register) {
    cache.repeat(register);
  }

  void tonePeriod(int channel, int period) {
    set(2 * channel, period & 0xFF);
    set(2 * channel + 1, period >> 8);
  }

  void mix(int channel, boolean tone, boolean noise) {
    mixer |= (1 | 1 << NOISE_SHIFT) << channel;
    mixer &= ~(((tone ? 1 : 0) | (noise ? 1 << NOISE_SHIFT : 0)) << channel);
  }

  /** Makes an I/O port an output, and sets its pins. */
  void output(int port, int value) {
    mixer |= FIRST_PORT_BIT << port;
    write(MIXER, mixer);
    write(PORT + port, value);
  }

  void endTick() {
    set(MIXER, mixer);
    cache.flush();
  }
}
