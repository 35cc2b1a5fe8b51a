package org.furkit.engine.chip.x1010;

import org.furkit.core.common.Numbers;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.macro.Waveform;

/**
 * The X1-010's RAM. Each channel has eight bytes, whose meaning depends on its mode.
 *
 * <pre>
 *     wavetable                     sample
 * 0   ---- -owk                     one-shot envelope, wavetable mode, key on
 * 1   waveform slot                 llll rrrr  volumes
 * 2   frequency, low byte           frequency
 * 3   frequency, high byte
 * 4   envelope speed                first page, of 4 KiB
 * 5   envelope slot                 end page, counted back from the top of the memory
 * 0080-0FFF  envelope slots 1 to 31, of 128 steps: llll rrrr
 * 1000-1FFF  waveform slots 0 to 31, of 128 signed steps
 * </pre>
 *
 * <p>Each channel gets the envelope slot 16 above its number, and two waveform slots.
 */
record Registers(Bus bus) {
  static final int CHANNELS = 16;
  static final int MAX_VOLUME = 15;
  static final int MAX_FREQUENCY = 65_535;
  static final int MAX_SAMPLE_FREQUENCY = 255;
  static final int MAX_ENVELOPE_SPEED = 255;
  static final int STEPS = 128;
  static final int WAVE_HEIGHT = 255;
  static final int PAGE = 0x1000;
  static final int OFF = 0;
  static final int PLAY_SAMPLE = 1;
  static final int PLAY_WAVE = 3;
  static final int PLAY_WAVE_ONCE = 7;

  private static final int PER_CHANNEL = 8;
  private static final int CONTROL = 0;
  private static final int WAVE_OR_VOLUMES = 1;
  private static final int FREQUENCY = 2;
  private static final int SPEED_OR_START = 4;
  private static final int ENVELOPE_OR_END = 5;
  private static final int WAVES = 0x1000;

  void control(int channel, int mode) {
    write(channel, CONTROL, mode);
  }

  /** Empties the registers whose meaning depends on the mode. */
  void clear(int channel) {
    sampleVolumes(channel, 0, 0);
    sampleFrequency(channel, 0);
    sampleRange(channel, 0, 0);
  }

  void frequency(int channel, int frequency) {
    bus.writeLowFirst(channel * PER_CHANNEL + FREQUENCY, frequency, 2);
  }

  void sampleFrequency(int channel, int frequency) {
    write(channel, FREQUENCY, frequency);
  }

  void sampleVolumes(int channel, int left, int right) {
    write(channel, WAVE_OR_VOLUMES, left << 4 | right);
  }

  void sampleRange(int channel, int start, int end) {
    write(channel, SPEED_OR_START, start / PAGE);
    write(channel, ENVELOPE_OR_END, -(Numbers.roundUp(end, PAGE) / PAGE));
  }

  void wave(int slot, Waveform waveform) {
    for (int step = 0; step < STEPS; step++) {
      bus.write(WAVES + slot * STEPS + step, waveform.get(step) + Byte.MIN_VALUE);
    }
  }

  void selectWave(int channel, int slot) {
    write(channel, WAVE_OR_VOLUMES, slot);
  }

  void envelopeStep(int channel, int step, int left, int right) {
    bus.write((CHANNELS + channel) * STEPS + step, left << 4 | right);
  }

  void selectEnvelope(int channel) {
    write(channel, ENVELOPE_OR_END, CHANNELS + channel);
  }

  void envelopeSpeed(int channel, int speed) {
    write(channel, SPEED_OR_START, speed);
  }

  private void write(int channel, int register, int value) {
    bus.write(channel * PER_CHANNEL + register, value);
  }
}
