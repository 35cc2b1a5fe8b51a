package org.furkit.engine.chip.gameboy;

import org.furkit.engine.bus.Bus;

/**
 * The Game Boy's sound registers, from $FF10 on. Each channel has five.
 *
 * <pre>
 *     pulses       wave                 noise
 * 0   -ppp dsss    e--- ----                        sweep (period, down, shift); enable
 * 1   ddll llll    llll llll            --ll llll   duty, length
 * 2   vvvv uppp    -vv- ----            vvvv uppp   volume, up, period of the envelope
 * 3   low byte     low byte             ssss wddd   frequency; shift, short sequence, divisor
 * 4   tl-- -hhh    tl-- -hhh            tl-- ----   trigger, length on, high bits
 *
 * FF24       master volumes
 * FF25       panning
 * FF26       power
 * FF30-FF3F  the waveform, high nibble first
 * </pre>
 *
 * <p>The Advance has two banks of waveform, which bit 6 of the wave channel's first register swaps
 * and bit 5 joins.
 */
record Registers(Bus bus) {
  static final int CHANNELS = 4;
  static final int SWEEPING = 0;
  static final int WAVE = 2;
  static final int NOISE = 3;
  static final int MAX_VOLUME = 15;
  static final int MAX_PERIOD = 2047;
  static final int MAX_LENGTH = 63;
  static final int WAVE_WIDTH = 32;
  static final int WAVE_HEIGHT = 15;
  static final int SWEEP_DOWN = 0x08;
  static final int SWEEP_PERIOD_AND_SHIFT = 0x77;
  static final int WAVE_ENABLE = 0x80;
  static final int WAVE_SECOND_BANK = 0x40;
  static final int WAVE_BOTH_BANKS = 0x20;
  static final int PAN_LEFT = 0x10;
  static final int PAN_RIGHT = 0x01;
  static final int ALL_CENTRED = 0xFF;

  private static final int FIRST = 0xFF10;
  private static final int PER_CHANNEL = 5;
  private static final int LENGTH = 1;
  private static final int ENVELOPE = 2;
  private static final int FREQUENCY = 3;
  private static final int CONTROL = 4;
  private static final int MASTER_VOLUME = 0xFF24;
  private static final int PANNING = 0xFF25;
  private static final int POWER = 0xFF26;
  private static final int WAVE_RAM = 0xFF30;
  private static final int RISING = 0x08;
  private static final int TRIGGER = 0x80;
  private static final int LENGTH_ON = 0x40;
  private static final int POWER_ON = 0x8F;
  private static final int LOUDEST = 0xFF;

  void reset() {
    for (int channel = 0; channel < CHANNELS; channel++) {
      write(channel, ENVELOPE, 0);
      write(channel, CONTROL, TRIGGER);
    }
    sweep(0);
    bus.write(POWER, POWER_ON);
    panning(ALL_CENTRED);
    bus.write(MASTER_VOLUME, LOUDEST);
  }

  void sweep(int value) {
    write(SWEEPING, 0, value);
  }

  void dutyAndLength(int channel, int duty, int length) {
    write(channel, LENGTH, duty << 6 | (~length & MAX_LENGTH));
  }

  void envelope(int channel, int volume, boolean rising, int period) {
    write(channel, ENVELOPE, volume << 4 | (rising ? RISING : 0) | period);
  }

  /** Takes one step off a running envelope's volume, by the writes known as zombie mode. */
  void lowerVolume(int channel) {
    envelope(channel, 0, true, 1);
    envelope(channel, 1, false, 1);
    envelope(channel, 0, true, 0);
  }

  void frequency(int channel, int frequency, boolean trigger, boolean lengthOn) {
    write(channel, FREQUENCY, frequency);
    write(channel, CONTROL, frequency >> 8 | (trigger ? TRIGGER : 0) | (lengthOn ? LENGTH_ON : 0));
  }

  void waveMode(int bits) {
    write(WAVE, 0, bits);
  }

  void waveLevel(int code) {
    write(WAVE, ENVELOPE, code << 5);
  }

  void waveSteps(int step, int first, int second) {
    bus.write(WAVE_RAM + step / 2, first << 4 | second);
  }

  void panning(int switches) {
    bus.write(PANNING, switches);
  }

  private void write(int channel, int register, int value) {
    bus.write(FIRST + channel * PER_CHANNEL + register, value);
  }
}
