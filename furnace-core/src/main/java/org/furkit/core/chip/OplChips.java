package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.DRUM;
import static org.furkit.core.chip.ChannelKind.FM;
import static org.furkit.core.chip.Clocks.COMPACT_DISC;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.PAL_TWIN;
import static org.furkit.core.chip.Clocks.PC_98;
import static org.furkit.core.chip.Clocks.at;
import static org.furkit.core.chip.FmEffects.FEEDBACK;
import static org.furkit.core.chip.FmEffects.FOUR_OPERATORS;
import static org.furkit.core.chip.FmEffects.HARD_RESET;
import static org.furkit.core.chip.FmEffects.TWO_OPERATORS;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentType;

/** Yamaha's OPL family, from the YM2413 to the OPL4, and its relatives. */
public final class OplChips {
  public static final ChoiceFlag PATCH_SET =
      ChoiceFlag.of("patchSet", "built-in patches", "YM2413", "YMF281", "YM2423", "VRC7");
  public static final BooleanFlag CYMBALS_IGNORE_PITCH =
      off("noTopHatFreq", "cymbal and hi-hat ignore notes");
  public static final BooleanFlag FIXES_ALL_DRUMS =
      on("fixedAll", "fixed frequencies reach all drums at once");
  public static final BooleanFlag OLD_ADPCM_PITCH = off("compatYPitch", "ADPCM an octave higher");
  public static final BooleanFlag OLD_PANNING = off("compatPan", "0800 plays on both sides");
  public static final ChoiceFlag OPL3_MODEL = ChoiceFlag.model("YMF262", "YMF289B");
  public static final ChoiceFlag OPL4_MEMORY =
      ChoiceFlag.of(
          "ramSize",
          "sample memory",
          "4 MB",
          "2 MB",
          "1 MB",
          "640 KB",
          "512 KB",
          "256 KB",
          "128 KB");
  public static final NumberFlag FM_LEFT = NumberFlag.of("fmMixL", "FM level, left", 0, 7, 4);
  public static final NumberFlag FM_RIGHT = NumberFlag.of("fmMixR", "FM level, right", 0, 7, 4);
  public static final NumberFlag PCM_LEFT = NumberFlag.of("pcmMixL", "PCM level, left", 0, 7, 7);
  public static final NumberFlag PCM_RIGHT = NumberFlag.of("pcmMixR", "PCM level, right", 0, 7, 7);
  public static final ChoiceFlag ESFM_REVISION =
      ChoiceFlag.of("revision", "revision", "ES1868", "ES1869").orElseLast();

  private static final String DRUM_MODE = "18 drum mode";
  private static final String DEPTHS_AND_WAVEFORM =
      """
      10 tremolo depth
      17 vibrato depth
      2A waveform
      """;

  /** In drum mode, five drums take the place of three FM channels. */
  private static final int CHANNELS_FOR_DRUMS = 3;

  private OplChips() {}

  static Facts opll(ChipType type) {
    ChoiceFlag clock =
        Clocks.choice(
            at("NTSC", NTSC), at("PAL", PAL_TWIN), at("arcade", 4e6), at("half NTSC", NTSC / 2));
    boolean drums = type == ChipType.OPLL_DRUMS;
    return Facts.clocked(clock)
        .channels(type == ChipType.OPLL ? 9 : 6, FM, 15, InstrumentType.OPLL)
        .channels(drums ? 5 : 0, DRUM, 15, InstrumentType.OPLL)
        .flagsIf(type != ChipType.VRC7, PATCH_SET, CYMBALS_IGNORE_PITCH, FIXES_ALL_DRUMS)
        .effects(TWO_OPERATORS, FEEDBACK, FmEffects.OPL, HARD_RESET)
        .effects("10 built-in patch", drums ? DRUM_MODE : "");
  }

  static Facts opl(boolean drums) {
    return fm(oplClock(), 9, drums).flagsIf(false, OLD_ADPCM_PITCH);
  }

  static Facts y8950(boolean drums) {
    return fm(oplClock(), 9, drums)
        .bankedChannels(1, 255, InstrumentType.ADPCM_B)
        .flags(OLD_ADPCM_PITCH);
  }

  private static ChoiceFlag oplClock() {
    return Clocks.choice(
        at("NTSC", NTSC), at("PAL", PAL_TWIN), at(4e6), at(3e6), at("PC-98", PC_98), at(3.5e6));
  }

  static Facts opl3(boolean drums) {
    ChoiceFlag clock =
        Clocks.choice(
            at("NTSC", NTSC * 4),
            at("PAL", PAL * 16 / 5),
            at(14e6),
            at(16e6),
            at(15e6),
            at("OPL3-L", COMPACT_DISC));
    return fm(clock, 18, drums).flags(OPL3_MODEL, OLD_PANNING);
  }

  static Facts opl4(boolean drums) {
    ChoiceFlag clock =
        Clocks.choice(at(COMPACT_DISC), at("NTSC", NTSC * 8), at("PAL", PAL * 32 / 5));
    return fm(clock, 18, drums)
        .sampleChannels(24, 127, InstrumentType.MULTIPCM)
        .flags(OPL4_MEMORY)
        .developmentFlags(FM_LEFT, FM_RIGHT, PCM_LEFT, PCM_RIGHT)
        .effects(
            """
            1E FM master level
            1F PCM master level
            20 PCM LFO speed
            21 PCM vibrato depth
            22 PCM tremolo depth
            23 PCM attack
            24 PCM first decay
            25 PCM decay level
            26 PCM second decay
            27 PCM release
            28 PCM rate correction
            2C PCM damping
            2D PCM reverb
            2E PCM LFO reset
            2F PCM level changes at once
            """);
  }

  private static Facts fm(ChoiceFlag clock, int count, boolean drums) {
    Facts facts =
        Facts.clocked(clock)
            .channels(drums ? count - CHANNELS_FOR_DRUMS : count, FM, 63, InstrumentType.OPL)
            .effects(TWO_OPERATORS, FOUR_OPERATORS, FEEDBACK, FmEffects.OPL, HARD_RESET)
            .effects(DEPTHS_AND_WAVEFORM);
    if (drums) {
      facts
          .channels(1, DRUM, 63, InstrumentType.OPL)
          .channels(4, DRUM, 63, InstrumentType.OPL_DRUMS, InstrumentType.OPL)
          .effects(DRUM_MODE);
    }
    return facts;
  }

  static Facts esfm() {
    return Facts.fixedClock(NTSC * 4)
        .channels(18, FM, 63, InstrumentType.ESFM)
        .developmentFlags(ESFM_REVISION)
        .effects(TWO_OPERATORS, FOUR_OPERATORS, FmEffects.OPL, DEPTHS_AND_WAVEFORM)
        .effects(
            """
            20-23 panning of operator #
            24 output level
            25 modulation input level
            26 envelope delay
            27 noise mode
            2E hard envelope reset
            2F octave of a fixed frequency
            30-33 fixed frequency of operator 1
            34-37 fixed frequency of operator 2
            38-3B fixed frequency of operator 3
            3C-3F fixed frequency of operator 4
            40-43 detune of operator #
            """);
  }

  static Facts ymu759() {
    return Facts.fixedClock(48_000 * 288)
        .channels(16, FM, 127, InstrumentType.OPL)
        .bankedChannels(1, 255, InstrumentType.SAMPLE);
  }
}
