package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.Clocks.COMPACT_DISC;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.at;

import org.furkit.core.model.InstrumentType;

/** The sample players of arcade boards. */
public final class ArcadePcmChips {
  public static final BooleanFlag SEGA_OLD_SLIDES = off("oldSlides", "old slides and pitch");
  public static final ChoiceFlag SEGA_BOARD =
      Clocks.choice(at("X Board", 4e6), at("Y Board", 32_215_900.0 / 8));
  public static final BooleanFlag SEGA_DISCRETE = off("isDiscrete", "built of discrete logic");
  public static final ChoiceFlag RF5C68_MODEL = ChoiceFlag.model("RF5C68", "RF5C164");

  /** Old songs store twelve bits. All from 2725 up give the longest delay. */
  public static final NumberFlag QSOUND_ECHO_DELAY =
      NumberFlag.of("echoDelay", "echo delay", 0, 4095, 0);

  public static final NumberFlag QSOUND_ECHO_FEEDBACK =
      NumberFlag.of("echoFeedback", "echo feedback", 0, 255, 0);
  public static final BooleanFlag MSM6295_SLOW = off("rateSel", "rate is clock/165, not clock/132");
  public static final BooleanFlag MSM6295_BANKED = off("isBanked", "banked sample memory");
  public static final BooleanFlag K007232_STEREO = off("stereo", "stereo");
  public static final ChoiceFlag C140_BANKING =
      ChoiceFlag.of("bankType", "banking", "System 2", "System 21", "none");

  private ArcadePcmChips() {}

  static Facts segaPcm(int channels) {
    return Facts.clocked(8e6)
        .bankedChannels(channels, 127, InstrumentType.SEGA_PCM)
        .flags(SEGA_OLD_SLIDES)
        .developmentFlags(
            SEGA_BOARD, SEGA_DISCRETE, ChoiceFlag.of("memSize", "sample memory", "2 MB", "512 KB"))
        .effects("20 sample rate");
  }

  /** As development builds play it. The release only keeps its patterns. */
  static Facts multiPcm() {
    return Facts.clocked(10e6)
        .sampleChannels(28, 127, InstrumentType.MULTIPCM)
        .ignoresPal()
        .effects(
            """
            20 LFO speed (development builds)
            21 vibrato depth (development builds)
            22 tremolo depth (development builds)
            """);
  }

  static Facts rf5c68() {
    return Facts.clocked(
            Clocks.choice(at("FM Towns", 8e6), at("System 18", 10e6), at("Sega CD", 12.5e6)))
        .sampleChannels(8, 255, InstrumentType.RF5C68)
        .flags(RF5C68_MODEL);
  }

  static Facts qsound() {
    return Facts.fixedClock(60e6)
        .sampleChannels(19, 255, InstrumentType.QSOUND)
        .flags(QSOUND_ECHO_DELAY, QSOUND_ECHO_FEEDBACK)
        .effects("10 echo feedback", "11 echo level", "12 surround", "30-3F echo delay");
  }

  static Facts msm6258() {
    return Facts.clocked(Clocks.choice(at(4e6), at(4.096e6), at("X68000", 8e6), at(8.192e6)))
        .bankedChannels(1, 8, InstrumentType.MSM6258)
        .flags(off("variableRate", "any sample rate, unlike the real chip"))
        .effects("20 rate divider", "21 half clock");
  }

  static Facts msm6295() {
    ChoiceFlag clock =
        Clocks.choice(
            at(1e6),
            at(1.056e6),
            at(4e6),
            at(4.224e6),
            at("NTSC", NTSC),
            at("half NTSC", NTSC / 2),
            at(NTSC * 2 / 7),
            at(NTSC / 4),
            at(2e6),
            at(2.112e6),
            at(875e3),
            at(937_500),
            at(1.5e6),
            at(3e6),
            at("Atari", NTSC / 3),
            at(3.2e6));
    return Facts.clocked(clock)
        .bankedChannels(4, 8, InstrumentType.MSM6295)
        .flags(MSM6295_SLOW, MSM6295_BANKED)
        .effects("20 rate divider");
  }

  static Facts ymz280b() {
    ChoiceFlag clock =
        Clocks.choice(
            at(COMPACT_DISC / 2),
            at("NTSC", NTSC * 4),
            at("PAL", PAL * 16 / 5),
            at(16e6),
            at(50e6 / 3),
            at(14e6));
    return Facts.clocked(clock).sampleChannels(8, 255, InstrumentType.YMZ280B);
  }

  static Facts k007232() {
    return Facts.clocked(NTSC).sampleChannels(2, 15, InstrumentType.K007232).flags(K007232_STEREO);
  }

  static Facts k053260() {
    return Facts.clocked(Clocks.choice(at("NTSC", NTSC), at(4e6)))
        .sampleChannels(4, 127, InstrumentType.K053260)
        .effects(CommonEffects.SAMPLE_DIRECTION);
  }

  static Facts ga20() {
    return Facts.clocked(NTSC).sampleChannels(4, 255, InstrumentType.GA20);
  }

  static Facts c140() {
    return Facts.clocked(8.192e6).sampleChannels(24, 255, InstrumentType.C140).flags(C140_BANKING);
  }

  static Facts c219() {
    return Facts.clocked(50_113_000, Clocks.custom(1_000_000, 100_000_000))
        .sampleChannels(16, 255, InstrumentType.C219)
        .effects("11 noise", "12 inverted output");
  }
}
