package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.DRUM;
import static org.furkit.core.chip.ChannelKind.FM;
import static org.furkit.core.chip.ChannelKind.OPERATOR;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.ChannelKind.TIMER;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.PAL_TWIN;
import static org.furkit.core.chip.Clocks.PC_98;
import static org.furkit.core.chip.Clocks.at;
import static org.furkit.core.chip.FmEffects.FEEDBACK;
import static org.furkit.core.chip.FmEffects.FOUR_OPERATORS;
import static org.furkit.core.chip.FmEffects.HARD_RESET;
import static org.furkit.core.chip.FmEffects.OPN_AND_OPM;
import static org.furkit.core.chip.FmEffects.TWO_OPERATORS;
import static org.furkit.core.model.InstrumentType.OPN;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentType;

/** Yamaha's OPN family: the YM2203, YM2608, YM2610 and YM2612, each in several modes. */
public final class OpnChips {
  /** Which YM2612 it is. Where this flag is missing, {@link #LADDER_EFFECT} counts. */
  public static final ChoiceFlag MODEL =
      ChoiceFlag.model("YM3438", "YM2612", "YMF276").withDefault(1);

  public static final BooleanFlag LADDER_EFFECT =
      on("ladderEffect", "YM2612 rather than YM3438, if no model is set");
  public static final BooleanFlag MODIFIED_SINE = off("msw", "distorted sine wave");
  public static final NumberFlag INTERRUPT_CYCLES =
      NumberFlag.of("interruptSimCycles", "DAC pause in each tick", 0, 256, 0);
  public static final BooleanFlag NO_OPERATOR_MACROS =
      off("noExtMacros", "no macros on operator channels");
  public static final BooleanFlag FEEDBACK_FROM_ALL =
      off("fbAllOps", "any operator channel sets the feedback");
  public static final ChoiceFlag PRESCALER =
      ChoiceFlag.of("prescale", "prescaler", "clock/6", "clock/3", "clock/2");
  public static final NumberFlag SSG_VOLUME = NumberFlag.of("ssgVol", "SSG level", 0, 256, 128);
  public static final NumberFlag FM_VOLUME = NumberFlag.of("fmVol", "FM level", 0, 256, 256);
  public static final BooleanFlag MEMORY_IS_ROM = off("memROM", "sample memory is ROM");
  public static final BooleanFlag MEMORY_IS_PARALLEL =
      on("memParallel", "sample memory is 8 bits wide");

  private static final String RHYTHM_VOLUME = "1F ADPCM-A master volume";

  private OpnChips() {}

  static Facts ym2612(ChipType type) {
    ChoiceFlag clock =
        Clocks.choice(
            at("NTSC", NTSC * 15 / 7),
            at("PAL", PAL * 12 / 7),
            at("FM Towns", 8e6),
            at("AtGames", NTSC * 12 / 7),
            at("System 32", NTSC * 9 / 4));
    Facts facts = fm(clock, type, 2, 5);
    if (type == ChipType.YM2612_DUALPCM || type == ChipType.YM2612_DUALPCM_EXT) {
      facts.bankedChannels(1, 127, OPN).bankedChannels(1, 127, InstrumentType.SAMPLE);
    } else {
      facts.channels(1, FM, 127, OPN, InstrumentType.SAMPLE);
    }
    return facts
        .channels(timers(type), TIMER, 127, OPN)
        .flags(MODEL, LADDER_EFFECT, MODIFIED_SINE, INTERRUPT_CYCLES)
        .effects(CommonEffects.SAMPLE_MODE, CommonEffects.SAMPLE_DIRECTION);
  }

  static Facts ym2203(ChipType type) {
    ChoiceFlag clock =
        Clocks.choice(
            at("NTSC", NTSC), at("PAL", PAL_TWIN), at(4e6), at(3e6), at("PC-98", PC_98), at(1.5e6));
    return withSsg(fm(clock, type, 2, 3).channels(timers(type), TIMER, 127, OPN)).flags(PRESCALER);
  }

  static Facts ym2608(ChipType type) {
    ChoiceFlag clock = Clocks.choice(at("arcade", 8e6), at("PC-98", PC_98 * 2));
    return withSsg(fm(clock, type, 2, 6).channels(timers(type), TIMER, 15, OPN))
        .channels(6, DRUM, 31, InstrumentType.ADPCM_A)
        .bankedChannels(1, 255, InstrumentType.ADPCM_B)
        .flags(PRESCALER, MEMORY_IS_ROM, MEMORY_IS_PARALLEL)
        .effects(RHYTHM_VOLUME);
  }

  static Facts neoGeoCd(ChipType type) {
    return withAdpcmA(type, 1, 4);
  }

  static Facts ym2610(ChipType type) {
    return withAdpcmA(type, 1, 4).bankedChannels(1, 255, InstrumentType.ADPCM_B);
  }

  static Facts ym2610b(ChipType type) {
    return withAdpcmA(type, 2, 6).bankedChannels(1, 255, InstrumentType.ADPCM_B);
  }

  private static Facts withAdpcmA(ChipType type, int splittable, int count) {
    ChoiceFlag clock = Clocks.choice(at("MVS", 8e6), at("AES", 8_055_943));
    return withSsg(fm(clock, type, splittable, count).channels(timers(type), TIMER, 127, OPN))
        .bankedChannels(6, 31, InstrumentType.ADPCM_A)
        .effects(RHYTHM_VOLUME);
  }

  private static Facts withSsg(Facts facts) {
    return facts
        .channels(3, PULSE, 15, InstrumentType.AY)
        .flags(SSG_VOLUME, FM_VOLUME)
        .effects(PsgChips.AY_EFFECTS);
  }

  /** Starts with {@code count} FM channels. In some modes one of them is four channels. */
  private static Facts fm(ChoiceFlag clock, ChipType type, int splittable, int count) {
    boolean split = isSplit(type);
    return Facts.clocked(clock)
        .channels(splittable, FM, 127, OPN)
        .channels(split ? 4 : 1, split ? OPERATOR : FM, 127, OPN)
        .channels(count - splittable - 1, FM, 127, OPN)
        .flagsIf(split, NO_OPERATOR_MACROS, FEEDBACK_FROM_ALL)
        .effects(TWO_OPERATORS, FOUR_OPERATORS, FEEDBACK, OPN_AND_OPM, HARD_RESET)
        .effects("10 LFO switch and speed", "55 SSG envelope", split ? "18 split channel" : "");
  }

  private static boolean isSplit(ChipType type) {
    return switch (type) {
      case YM2612_EXT, YM2203_EXT, YM2608_EXT, YM2610_EXT, YM2610_FULL_EXT, YM2610B_EXT -> true;
      default -> timers(type) > 0;
    };
  }

  private static int timers(ChipType type) {
    return switch (type) {
      case YM2612_CSM, YM2612_DUALPCM_EXT, YM2203_CSM, YM2608_CSM, YM2610_CSM, YM2610B_CSM -> 1;
      default -> 0;
    };
  }
}
