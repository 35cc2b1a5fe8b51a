package org.furkit.core.chip;

import static org.furkit.core.chip.ChannelKind.NOISE;
import static org.furkit.core.chip.ChannelKind.TONE;

import org.furkit.core.model.InstrumentType;

/** The chips that exist only in software. Those that take after the SID are with it. */
final class FantasyChips {
  private FantasyChips() {}

  static Facts powerNoise() {
    return Facts.clocked(16e6)
        .channels(3, NOISE, 15, InstrumentType.POWER_NOISE)
        .channels(1, TONE, 15, InstrumentType.POWER_NOISE_SLOPE)
        .effects(
            "20-21 load the shift register, byte #", "22 write to port A", "23 write to port B");
  }

  static Facts bifurcator() {
    return Facts.clocked(1e6)
        .channels(4, TONE, 255, InstrumentType.BIFURCATOR)
        .effects("10-11 load the state, byte #", "12-13 parameter, byte #");
  }

  static Facts klattsch() {
    return Facts.fixedClock(48_000)
        .channels(1, TONE, 255, InstrumentType.KLATTSCH)
        .developmentFlags(new TextFlag("bank", "phoneme bank", "ja-mokhtari-2000"))
        .effects(
            """
            10 phoneme
            11 ticks between phonemes
            12-14 frequency of formant #
            15-17 level of formant #
            18 voicing
            19 breath
            1A spectral tilt
            1B effort
            1C voice vibrato
            1D voice tremolo
            1E gain
            1F width of the formants
            20 shift of the formants
            """);
  }

  /** Furnace plays a plain tone for its test chip, and for a chip that it has no driver for. */
  static Facts dummy(int channels) {
    return Facts.fixedClock(65_536)
        .channels(channels, TONE, 15, InstrumentType.SN76489)
        .flagsIf(false, Clocks.CUSTOM)
        .ignoresPal();
  }
}
