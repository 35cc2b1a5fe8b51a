package org.furkit.engine.chip.virtualboy;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.macro.Waveform;

/**
 * The VSU's registers, which lie four bytes apart.
 *
 * <pre>
 * 000-27C  five waveforms of 32 steps, writable only while all channels are stopped
 * 280-2FC  the fifth channel's modulation table
 * 400      sixteen registers for each channel:
 *   0      e--- ----  play; restarts the waveform
 *   1      llll rrrr  panning
 *   2, 3   frequency, of eleven bits
 *   4      vvvv uppp  envelope: volume, up, period
 *   5      -xxx --le  envelope: loop, enable; x is the noise's tap on the sixth channel, and on
 *                     the fifth: sweep or modulation on, repeat, modulation instead of sweep
 *   6      which waveform
 *   7      cppp usss  the fifth channel's sweep: clock, period, up, shift
 * 580      stops all channels
 * </pre>
 */
record Registers(Bus bus) {
  static final int CHANNELS = 6;
  static final int WAVES = 5;
  static final int SWEEP_CHANNEL = 4;
  static final int NOISE_CHANNEL = 5;
  static final int MAX_VOLUME = 15;
  static final int MAX_PERIOD = 2047;
  static final int WAVE_WIDTH = 32;
  static final int WAVE_HEIGHT = 63;
  static final int ENVELOPE_MODE = 0x03;
  static final int SPECIAL_MODE = 0x70;
  static final int SWEEP_ON = 0x40;

  private static final int SPACING = 4;
  private static final int MODULATION_TABLE = 0x280;
  private static final int FIRST_CHANNEL = 0x400;
  private static final int PER_CHANNEL = 16;
  private static final int STOP_ALL = 0x580;
  private static final int INTERVAL = 0;
  private static final int PANNING = 1;
  private static final int FREQUENCY_LOW = 2;
  private static final int FREQUENCY_HIGH = 3;
  private static final int ENVELOPE = 4;
  private static final int MODE = 5;
  private static final int WAVE = 6;
  private static final int SWEEP = 7;
  private static final int PLAY = 0x80;
  private static final int EVERY_BIT = 0xFF;

  void reset() {
    bus.write(STOP_ALL, EVERY_BIT);
  }

  void stopAll() {
    bus.write(STOP_ALL, 1);
  }

  void play(int channel) {
    write(channel, INTERVAL, PLAY);
  }

  void panning(int channel, int levels) {
    write(channel, PANNING, levels);
  }

  void frequency(int channel, int frequency) {
    write(channel, FREQUENCY_LOW, frequency);
    write(channel, FREQUENCY_HIGH, frequency >> 8);
  }

  void envelope(int channel, int volume, int directionAndPeriod) {
    write(channel, ENVELOPE, volume << 4 | directionAndPeriod);
  }

  void mode(int channel, int bits) {
    write(channel, MODE, bits);
  }

  void selectWave(int channel, int slot) {
    write(channel, WAVE, slot);
  }

  void sweep(int value) {
    write(SWEEP_CHANNEL, SWEEP, value);
  }

  void wave(int slot, Waveform waveform, int rotation) {
    bus.writeAll(slot * WAVE_WIDTH * SPACING, SPACING, waveform.from(rotation), WAVE_WIDTH);
  }

  void modulationTable(int[] steps) {
    write(SWEEP_CHANNEL, INTERVAL, 0);
    for (int step = 0; step < steps.length; step++) {
      bus.write(MODULATION_TABLE + step * SPACING, steps[step]);
    }
    play(SWEEP_CHANNEL);
  }

  private void write(int channel, int register, int value) {
    bus.write(FIRST_CHANNEL + (channel * PER_CHANNEL + register) * SPACING, value);
  }
}
