package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.ChannelKind.NOISE;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.PAL_TWIN;
import static org.furkit.core.chip.Clocks.PC_98;
import static org.furkit.core.chip.Clocks.at;

import org.furkit.core.model.InstrumentType;

/** The square-wave generators of Texas Instruments, General Instrument and Philips. */
public final class PsgChips {
  /** Which SN76489 it is. */
  public static final ChoiceFlag SN_MODEL =
      ChoiceFlag.model(
          "Sega VDP",
          "SN76489",
          "SN76489 with Atari noise",
          "Game Gear",
          "SN76489A",
          "SN76496",
          "NCR 8496",
          "Tandy PSSJ",
          "SN94624",
          "SN76494");

  public static final BooleanFlag NO_PHASE_RESET =
      off("noPhaseReset", "noise runs on when its period changes");
  public static final BooleanFlag NO_EASY_NOISE =
      off("noEasyNoise", "high notes do not step through the periods");

  /** Which AY-3-8910 it is. */
  public static final ChoiceFlag AY_MODEL =
      ChoiceFlag.model("AY-3-8910", "YM2149", "Sunsoft 5B", "AY-3-8914");

  public static final BooleanFlag HALF_CLOCK = off("halfClock", "clock divided by two");
  public static final BooleanFlag STEREO = off("stereo", "stereo");
  public static final NumberFlag STEREO_BLEED =
      NumberFlag.of("stereoSep", "bleed between left and right", 0, 255, 0);

  /** The effects of the AY-3-8910, and of its copy inside the OPN chips. */
  static final String AY_EFFECTS =
      """
      20 tone, noise and envelope switches
      21 noise period
      22 envelope shape
      23 envelope period, low byte
      24 envelope period, high byte
      25 envelope slide up
      26 envelope slide down
      29 envelope period follows the note
      2C timer offset
      2E write to port A
      2F write to port B
      """;

  private PsgChips() {}

  static Facts sn76489() {
    ChoiceFlag clock =
        Clocks.choice(
            at("NTSC", NTSC),
            at("PAL", PAL_TWIN),
            at("BBC Micro", 4e6),
            at("half NTSC", NTSC / 2),
            at("Exed Exes", 3e6),
            at("System 1", 2e6),
            at("TI-99/4A", NTSC / 8));
    return Facts.clocked(clock)
        .channels(3, PULSE, 15, InstrumentType.SN76489)
        .channels(1, NOISE, 15, InstrumentType.SN76489)
        .flags(SN_MODEL, NO_PHASE_RESET, NO_EASY_NOISE)
        .effects("20 noise mode");
  }

  static Facts t6w28() {
    return Facts.clocked(3_072_000)
        .channels(3, PULSE, 15, InstrumentType.T6W28)
        .channels(1, NOISE, 15, InstrumentType.T6W28)
        .flags(NO_EASY_NOISE)
        .effects("20 noise length");
  }

  static Facts ay8910() {
    return Facts.clocked(ayClock(true))
        .channels(3, PULSE, 15, InstrumentType.AY, InstrumentType.SAMPLE)
        .flags(AY_MODEL, HALF_CLOCK, STEREO, STEREO_BLEED)
        .effects(AY_EFFECTS);
  }

  static Facts ay8930() {
    return Facts.clocked(ayClock(false))
        .channels(3, PULSE, 31, InstrumentType.AY8930, InstrumentType.SAMPLE)
        .flags(HALF_CLOCK, STEREO, STEREO_BLEED)
        .flagsIf(false, AY_MODEL)
        .effects(
            AY_EFFECTS,
            """
            12 duty cycle
            27 noise AND mask
            28 noise OR mask
            2C noise period follows the note
            2D write to the test register
            """);
  }

  /** Furnace offers the PC-88's clock for the AY8930 too, and then plays it at the first. */
  private static ChoiceFlag ayClock(boolean hasPc88) {
    return Clocks.choice(
        at("NTSC", NTSC / 2),
        at("PAL", PAL * 2 / 5),
        at("ZX Spectrum 48K", 1.75e6),
        at("Atari ST", 2e6),
        at("Vectrex", 1.5e6),
        at("Amstrad CPC", 1e6),
        at("Sunsoft 5B", NTSC / 4),
        at("PAL NES", PAL * 3 / 8),
        at("Sunsoft 5B PAL", PAL * 3 / 16),
        at("Gamate", PAL / 4),
        at("Game Boy", 1 << 21),
        at("Darky NTSC", NTSC),
        at("Darky", 3.6e6),
        at("Mag Max", 1.25e6),
        at("Kyugo", 1.536e6),
        at("PC-88", hasPc88 ? PC_98 / 2 : NTSC / 2));
  }

  static Facts saa1099() {
    return Facts.clocked(
            Clocks.choice(at("SAM Coupe", 8e6), at("NTSC", NTSC * 2), at("PAL", PAL * 8 / 5)))
        .channels(6, PULSE, 15, InstrumentType.SAA1099)
        .effects(
            """
            10 noise and tone switches
            11 noise frequency
            12 envelope
            """);
  }
}
