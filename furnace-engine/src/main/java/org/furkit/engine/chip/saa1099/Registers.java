package org.furkit.engine.chip.saa1099;

import java.util.Arrays;
import org.furkit.core.common.Numbers;
import org.furkit.engine.bus.Bus;

/**
 * The SAA1099's registers, with a copy of those that several channels share.
 *
 * <pre>
 * 00-05  rrrrllll  right and left volume
 * 08-0D  ffffffff  frequency within the octave
 * 10-12  -ooo-ooo  octaves of an odd and an even channel
 * 14     --cccccc  tones on
 * 15     --cccccc  noise on
 * 16     --rr--rr  noise rates of the second and the first group
 * 18-19            envelope of each group
 * 1C     ------re  reset, enable
 * </pre>
 */
final class Registers {
  static final int CHANNELS = 6;
  static final int MAX_VOLUME = 15;

  private static final int VOLUME = 0x00;
  private static final int FREQUENCY = 0x08;
  private static final int OCTAVES = 0x10;
  private static final int TONE_SWITCHES = 0x14;
  private static final int NOISE_SWITCHES = 0x15;
  private static final int NOISE_RATES = 0x16;
  private static final int ENVELOPE = 0x18;
  private static final int CONTROL = 0x1C;

  private static final int ENABLE = 1;
  private static final int RESET = 2;
  private static final int GROUP_SIZE = 3;
  private static final int TOP_OCTAVE = 7;
  private static final int MAX_FREQUENCY = 0xFF;
  private static final int PERIOD_BITS = 9;
  private static final int MAX_PERIOD = (1 << (PERIOD_BITS + TOP_OCTAVE)) - 1;

  private final Bus bus;
  private final int[] octaves = new int[CHANNELS];
  private final int[] noiseRates = new int[CHANNELS / GROUP_SIZE];
  private final int[] envelopes = new int[CHANNELS / GROUP_SIZE];
  private int toneSwitches;
  private int noiseSwitches;

  Registers(Bus bus) {
    this.bus = bus;
  }

  void reset() {
    Arrays.fill(octaves, 0);
    Arrays.fill(noiseRates, 0);
    Arrays.fill(envelopes, 0);
    toneSwitches = (1 << CHANNELS) - 1;
    noiseSwitches = 0;

    bus.write(CONTROL, RESET);
    bus.write(TONE_SWITCHES, 0);
    bus.write(NOISE_SWITCHES, 0);
    for (int channel = 0; channel < CHANNELS; channel++) {
      volumes(channel, 0, 0);
      bus.write(FREQUENCY + channel, MAX_FREQUENCY);
      bus.write(OCTAVES + channel / 2, TOP_OCTAVE << 4 | TOP_OCTAVE);
    }
    bus.write(CONTROL, RESET);
    bus.write(CONTROL, ENABLE);
  }

  void volumes(int channel, int left, int right) {
    bus.write(VOLUME + channel, right << 4 | left);
  }

  /** Splits a period into an octave and a frequency. */
  void period(int channel, int period) {
    int held = Math.min(period, MAX_PERIOD);
    int shift = Math.max(0, Numbers.bitLength(Math.max(0, held)) - PERIOD_BITS);
    octaves[channel] = TOP_OCTAVE - shift;
    bus.write(FREQUENCY + channel, MAX_FREQUENCY - (held >> shift));
    bus.write(OCTAVES + channel / 2, octaves[channel | 1] << 4 | octaves[channel & ~1]);
  }

  int octavesBelowTop(int channel) {
    return TOP_OCTAVE - octaves[channel];
  }

  /** Switches the tone by bit 0 and the noise by bit 1, at the next {@link #writeSwitches}. */
  void setMode(int channel, int mode) {
    toneSwitches = (toneSwitches & ~(1 << channel)) | (mode & 1) << channel;
    noiseSwitches = (noiseSwitches & ~(1 << channel)) | (mode >> 1 & 1) << channel;
  }

  void writeSwitches() {
    bus.write(TONE_SWITCHES, toneSwitches);
    bus.write(NOISE_SWITCHES, noiseSwitches);
  }

  /** Sets the noise of a channel's group. */
  void noiseRate(int channel, int rate) {
    noiseRates[channel / GROUP_SIZE] = rate & 3;
    writeNoiseRates();
  }

  /** Sets the envelope of a channel's group. */
  void envelope(int channel, int settings) {
    envelopes[channel / GROUP_SIZE] = settings;
    bus.write(ENVELOPE + channel / GROUP_SIZE, settings);
  }

  void rewriteGroups() {
    bus.write(ENVELOPE, envelopes[0]);
    bus.write(ENVELOPE + 1, envelopes[1]);
    writeNoiseRates();
  }

  private void writeNoiseRates() {
    bus.write(NOISE_RATES, noiseRates[1] << 4 | noiseRates[0]);
  }
}
