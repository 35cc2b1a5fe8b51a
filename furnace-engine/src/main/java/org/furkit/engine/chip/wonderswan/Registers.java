package org.furkit.engine.chip.wonderswan;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.macro.Waveform;

/**
 * The WonderSwan's sound ports, and its wave RAM, which is numbered from 1000 here.
 *
 * <pre>
 * 80-87  frequencies of eleven bits, low byte first
 * 88-8B  llll rrrr  volumes; in sample mode, 89 is the second channel's output instead
 * 8C, 8D the third channel's sweep: amount, period
 * 8E     ---e rttt  the fourth channel's noise: enable, reset, tap
 * 8F     the place of the wave RAM
 * 90     nwp- 4321  noise, sweep, sample mode, channels on
 * 91     ---- hsso  headphones on, speaker attenuation, speaker on
 * 94     ---- llrr  volumes in sample mode: 2 is half and 3 full
 * RAM    16 bytes for each channel, the earlier step in the low nibble
 * </pre>
 */
record Registers(Bus bus) {
  static final int CHANNELS = 4;
  static final int SAMPLE_CHANNEL = 1;
  static final int SWEEP_CHANNEL = 2;
  static final int NOISE_CHANNEL = 3;
  static final int SAMPLE_OUTPUT = 0x89;
  static final int MAX_VOLUME = 15;
  static final int MAX_PERIOD = 2048;
  static final int MAX_SPEAKER_ATTENUATION = 3;
  static final int WAVE_WIDTH = 32;
  static final int WAVE_HEIGHT = 15;
  static final int SAMPLE_MODE = 0x20;
  static final int SWEEP_MODE = 0x40;
  static final int NOISE_MODE = 0x80;

  private static final int FREQUENCIES = 0x80;
  private static final int VOLUMES = 0x88;
  private static final int SWEEP_AMOUNT = 0x8C;
  private static final int SWEEP_PERIOD = 0x8D;
  private static final int NOISE = 0x8E;
  private static final int WAVE_BASE = 0x8F;
  private static final int CONTROL = 0x90;
  private static final int OUTPUT = 0x91;
  private static final int SAMPLE_VOLUMES = 0x94;
  private static final int WAVE_RAM = 0x1000;
  private static final int NOISE_RESTART = 0x18;
  private static final int BOTH_OUTPUTS = 0x09;
  private static final int LOUDEST = 0xFF;

  void reset() {
    control(0);
    for (int channel = 0; channel < CHANNELS; channel++) {
      volumes(channel, LOUDEST);
    }
    bus.write(WAVE_BASE, 0);
    speaker(MAX_SPEAKER_ATTENUATION);
  }

  void period(int channel, int period) {
    bus.writeLowFirst(FREQUENCIES + 2 * channel, MAX_PERIOD - period, 2);
  }

  void volumes(int channel, int levels) {
    bus.write(VOLUMES + channel, levels);
  }

  void sampleVolumes(int levels) {
    bus.write(SAMPLE_VOLUMES, levels);
  }

  void sweepAmount(int amount) {
    bus.write(SWEEP_AMOUNT, amount);
  }

  void sweepPeriod(int period) {
    bus.write(SWEEP_PERIOD, period - 1);
  }

  void restartNoise(int tap) {
    bus.write(NOISE, NOISE_RESTART | (tap & 7));
  }

  void control(int bits) {
    bus.write(CONTROL, bits);
  }

  void speaker(int attenuation) {
    bus.write(OUTPUT, BOTH_OUTPUTS | attenuation << 1);
  }

  void wave(int channel, Waveform waveform) {
    for (int step = 0; step < WAVE_WIDTH; step += 2) {
      int address = WAVE_RAM + (channel * WAVE_WIDTH + step) / 2;
      bus.write(address, waveform.get(step) | waveform.get(step + 1) << 4);
    }
  }
}
