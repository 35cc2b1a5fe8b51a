package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.ChannelKind.FM;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL_TWIN;
import static org.furkit.core.chip.Clocks.at;
import static org.furkit.core.chip.FmEffects.FEEDBACK;
import static org.furkit.core.chip.FmEffects.FOUR_OPERATORS;
import static org.furkit.core.chip.FmEffects.HARD_RESET;
import static org.furkit.core.chip.FmEffects.OPN_AND_OPM;
import static org.furkit.core.chip.FmEffects.TWO_OPERATORS;

import org.furkit.core.model.InstrumentType;

/** Yamaha's YM2151, and the YM2414 that grew out of it. */
public final class OpmChips {
  public static final BooleanFlag DOUBLED_PITCH =
      off("brokenPitch", "slides and pitch macros are doubled");
  public static final ChoiceFlag MODEL = ChoiceFlag.model("YM2151", "YM2164").orElseLast();

  private OpmChips() {}

  static Facts ym2151() {
    return opm(InstrumentType.OPM).developmentFlags(MODEL).effects(HARD_RESET);
  }

  static Facts ym2414() {
    return opm(InstrumentType.OPZ)
        .effects(
            """
            24 second LFO's speed
            25 second LFO's waveform
            26 second LFO's amplitude depth
            27 second LFO's pitch depth
            28 reverb
            2A waveform
            2B envelope shift
            2C fine multiplier
            2F hard envelope reset
            30-37 fixed frequency of operator 1
            38-3F fixed frequency of operator 2
            40-47 fixed frequency of operator 3
            48-4F fixed frequency of operator 4
            64 second LFO's pitch sensitivity
            65 second LFO's amplitude sensitivity
            """);
  }

  private static Facts opm(InstrumentType instrument) {
    return Facts.clocked(Clocks.choice(at("NTSC", NTSC), at("PAL", PAL_TWIN), at("X68000", 4e6)))
        .channels(8, FM, 127, instrument)
        .flags(DOUBLED_PITCH)
        .effects(TWO_OPERATORS, FOUR_OPERATORS, FEEDBACK, OPN_AND_OPM)
        .effects(
            """
            10 noise frequency
            17 LFO speed
            18 LFO waveform
            1E LFO amplitude depth
            1F LFO pitch depth
            55 coarse detune
            66 level ramp (development builds)
            """);
  }
}
