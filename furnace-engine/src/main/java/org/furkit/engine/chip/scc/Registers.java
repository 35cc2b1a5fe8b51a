package org.furkit.engine.chip.scc;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.macro.Waveform;

/**
 * The registers, counted from the start of the chip's window in memory.
 *
 * <pre>
 * SCC    SCC+
 * 00-7F  00-9F  waveforms of 32 signed steps; the SCC's fifth channel shares the fourth
 * 80-89  A0-A9  periods of twelve bits, low byte first
 * 8A-8E  AA-AE  volumes
 * 8F     AF     a key bit for each channel
 * </pre>
 */
record Registers(Bus bus, boolean plus) {
  static final int CHANNELS = 5;
  static final int SHARED_WAVE = 3;
  static final int MAX_VOLUME = 15;
  static final int MAX_PERIOD = 4095;
  static final int WAVE_WIDTH = 32;
  static final int WAVE_HEIGHT = 255;
  static final int WAVE_CENTRE = 128;

  private static final int VOLUMES = 0x0A;
  private static final int KEYS = 0x0F;

  void wave(int slot, Waveform waveform) {
    int start = slot * WAVE_WIDTH;
    for (int step = 0; step < WAVE_WIDTH; step++) {
      bus.write(start + step, waveform.get(step) - WAVE_CENTRE);
    }
  }

  void periodLow(int channel, int period) {
    bus.write(controls() + 2 * channel, period);
  }

  void periodHigh(int channel, int period) {
    bus.write(controls() + 2 * channel + 1, period >> 8);
  }

  void volume(int channel, int volume) {
    bus.write(controls() + VOLUMES + channel, volume);
  }

  void keys(int bits) {
    bus.write(controls() + KEYS, bits);
  }

  /** The periods, volumes and keys follow the waveforms. */
  private int controls() {
    return (plus ? CHANNELS : CHANNELS - 1) * WAVE_WIDTH;
  }
}
