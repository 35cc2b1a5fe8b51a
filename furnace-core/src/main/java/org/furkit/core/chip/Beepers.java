package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL_TWIN;
import static org.furkit.core.chip.Clocks.PC_98;
import static org.furkit.core.chip.Clocks.at;

import org.furkit.core.model.InstrumentType;

/** The chips whose volume is on or off, or has one step between. */
final class Beepers {
  private static final String PULSE_WIDTH = "12 pulse width";

  private Beepers() {}

  static Facts pcSpeaker() {
    return Facts.clocked(
            Clocks.choice(
                at("PC", NTSC / 3), at("PC-98 slow", PC_98 / 2), at("PC-98 fast", 2_457_600)))
        .channels(1, PULSE, 1, InstrumentType.BEEPER)
        .flags(
            ChoiceFlag.of("speakerType", "speaker", "unfiltered", "cone", "piezo", "real"),
            off("resetPhase", "a change of pitch restarts the wave"));
  }

  static Facts spectrum() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC, PAL_TWIN))
        .channels(6, PULSE, 1, InstrumentType.BEEPER)
        .effects(PULSE_WIDTH, "17 drum <sample>");
  }

  static Facts quadTone() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC, PAL_TWIN))
        .channels(4, PULSE, 2, InstrumentType.POKEMON_MINI)
        .sampleChannels(1, 2, InstrumentType.SAMPLE)
        .flags(off("noHiss", "no multiplexing hiss"))
        .effects(PULSE_WIDTH);
  }

  static Facts pet() {
    return Facts.fixedClock(1e6).channels(1, PULSE, 1, InstrumentType.PET).effects("10 waveform");
  }

  static Facts pokemonMini() {
    return Facts.clocked(4e6).channels(1, PULSE, 2, InstrumentType.POKEMON_MINI).ignoresPal();
  }

  static Facts pv1000() {
    return Facts.clocked(NTSC * 5)
        .channels(3, PULSE, 1, InstrumentType.PV1000)
        .effects("10 ring modulation");
  }

  static Facts pong() {
    return Facts.clocked(1e6).channels(1, PULSE, 1, InstrumentType.BEEPER).ignoresPal();
  }
}
