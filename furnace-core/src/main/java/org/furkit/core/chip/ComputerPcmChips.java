package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.NOISE;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL_TWIN;

import org.furkit.core.model.InstrumentType;

/** The sample players of computers, consoles and keyboards, and Furnace's generic one. */
public final class ComputerPcmChips {
  public static final NumberFlag SNES_CUT_LEFT =
      NumberFlag.of("volScaleL", "master volume cut, left", 0, 127, 0);
  public static final NumberFlag SNES_CUT_RIGHT =
      NumberFlag.of("volScaleR", "master volume cut, right", 0, 127, 0);
  public static final BooleanFlag SNES_ECHO = off("echo", "echo");
  public static final NumberFlag SNES_ECHO_CHANNELS =
      NumberFlag.of("echoMask", "channels with echo, a bit each", 0, 255, 0);
  public static final NumberFlag SNES_ECHO_DELAY =
      NumberFlag.of("echoDelay", "echo delay", 0, 15, 0);
  public static final NumberFlag SNES_ECHO_FEEDBACK = signed("echoFeedback", "echo feedback", 0);
  public static final NumberFlag SNES_ECHO_LEFT = signed("echoVolL", "echo volume, left", 127);
  public static final NumberFlag SNES_ECHO_RIGHT = signed("echoVolR", "echo volume, right", 127);
  public static final BooleanFlag SNES_NO_INTERPOLATION =
      off("interpolationOff", "no interpolation");
  public static final BooleanFlag SNES_ANTI_CLICK =
      on("antiClick", "samples are padded against clicks");

  public static final BooleanFlag ES5506_AMIGA_VOLUME = off("amigaVol", "volumes go up to 64");
  public static final NumberFlag DAC_MAX_VOLUME =
      NumberFlag.of("volMax", "top volume", 1, 255, 255);
  public static final DecimalFlag DAC_GAIN = new DecimalFlag("volMult", "gain", 0, 1, 1);

  static final int AMIGA_MAX_VOLUME = 64;

  private static final int SNES_FILTER_TAPS = 8;
  private static final NumberFlag GBA_DEPTH = NumberFlag.of("dacDepth", "output bits", 6, 9, 9);

  private ComputerPcmChips() {}

  private static NumberFlag signed(String key, String name, int defaultValue) {
    return NumberFlag.of(key, name, -128, 127, defaultValue);
  }

  /** Returns the flag of one tap of the SNES's echo filter, from 0 to 7. */
  public static NumberFlag snesEchoFilter(int tap) {
    return signed("echoFilter" + tap, "echo filter, tap " + (tap + 1), tap == 0 ? 127 : 0);
  }

  static Facts amiga() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC, PAL_TWIN))
        .sampleChannels(4, AMIGA_MAX_VOLUME, InstrumentType.SAMPLE)
        .flags(
            ChoiceFlag.model("Amiga 500", "Amiga 1200").orElseLast(),
            ChoiceFlag.of("chipMem", "sample memory", "256 KB", "512 KB", "1 MB", "2 MB")
                .countingFrom(18)
                .withDefault(21),
            NumberFlag.of("stereoSep", "stereo separation", 0, 127, 0),
            off("bypassLimits", "no limit on pitch"))
        .effects(
            """
            10 low-pass filter
            11 modulate the next channel's volume
            12 modulate the next channel's period
            13 wavetable <wavetable>
            """);
  }

  static Facts snes() {
    Facts facts =
        Facts.fixedClock(1_024_000)
            .channels(8, ChannelKind.SAMPLE, 127, InstrumentType.SNES)
            .flags(SNES_CUT_LEFT, SNES_CUT_RIGHT, SNES_NO_INTERPOLATION, SNES_ANTI_CLICK)
            .flags(SNES_ECHO, SNES_ECHO_CHANNELS, SNES_ECHO_DELAY, SNES_ECHO_FEEDBACK)
            .flags(SNES_ECHO_LEFT, SNES_ECHO_RIGHT);
    for (int tap = 0; tap < SNES_FILTER_TAPS; tap++) {
      facts.flags(snesEchoFilter(tap));
    }
    return facts.effects(
        CommonEffects.WAVETABLE,
        """
        11 noise
        12 echo on this channel
        13 pitch modulation
        14 inverted output
        15 envelope mode
        16 gain
        18 echo switch
        19 echo delay
        1A echo volume, left
        1B echo volume, right
        1C echo feedback
        1D noise frequency
        1E master volume, left
        1F master volume, right
        20 attack
        21 decay
        22 sustain
        23 release
        30-37 echo filter, tap #
        """);
  }

  static Facts gbaDma() {
    return Facts.clocked(1 << 24)
        .sampleChannels(2, 2, InstrumentType.GBA_DMA)
        .flags(GBA_DEPTH)
        .effects(CommonEffects.WAVETABLE);
  }

  static Facts gbaMinMod() {
    return softwareMixer(NumberFlag.frequency("sampRate", "sample rate", 256, 65_536, 21_845))
        .sampleChannels(16, 255, InstrumentType.GBA_MINMOD)
        .flags(
            GBA_DEPTH,
            NumberFlag.of("channels", "channels", 1, 16, 16),
            NumberFlag.of("volScale", "master volume", 0, 32_768, 4096),
            NumberFlag.of("mixBufs", "mixing buffers", 2, 15, 15))
        .effects(CommonEffects.WAVETABLE, "11 echo", "12 inverted output");
  }

  static Facts dac() {
    return softwareMixer(NumberFlag.frequency("rate", "sample rate", 1, 96_000, 44_100))
        .sampleChannels(1, DAC_MAX_VOLUME.defaultValue(), InstrumentType.SAMPLE)
        .flags(
            NumberFlag.of("outDepth", "output bits, less one", 0, 15, 15),
            on("stereo", "stereo"),
            ChoiceFlag.of("interpolation", "interpolation", "none", "linear", "cubic", "sinc"),
            DAC_MAX_VOLUME)
        .developmentFlags(DAC_GAIN)
        .effects(CommonEffects.WAVETABLE);
  }

  private static Facts softwareMixer(NumberFlag rate) {
    return Facts.clocked(rate.defaultValue(), rate);
  }

  static Facts nintendoDs() {
    return Facts.clocked(33_513_982)
        .sampleChannels(8, 127, InstrumentType.NDS)
        .channels(6, PULSE, 127, InstrumentType.NDS, InstrumentType.SAMPLE)
        .channels(2, NOISE, 127, InstrumentType.NDS, InstrumentType.SAMPLE)
        .flags(ChoiceFlag.model("DS", "DSi").orElseLast())
        .effects("12 duty cycle", "1F master volume");
  }

  static Facts es5506() {
    return Facts.clocked(16e6)
        .sampleChannels(32, 255, InstrumentType.ES5506)
        .flags(
            NumberFlag.of("channels", "channels at the start, less one", 4, 31, 31),
            NumberFlag.of("volScale", "master volume", 0, 4095, 4095),
            ES5506_AMIGA_VOLUME,
            off("amigaPitch", "slides move the period, as on the Amiga"))
        .effects(
            CommonEffects.SAMPLE_DIRECTION,
            """
            11 filter mode
            12 pause
            14-15 filter K1, byte #
            16-17 filter K2, byte #
            18 K1 slide up
            19 K1 slide down
            1A K2 slide up
            1B K2 slide down
            20-21 length of the ramps
            22 volume ramp, left
            23 volume ramp, right
            24 K1 ramp
            25 slow K1 ramp
            26 K2 ramp
            27 slow K2 ramp
            30-3F filter K1
            40-4F filter K2
            """);
  }
}
