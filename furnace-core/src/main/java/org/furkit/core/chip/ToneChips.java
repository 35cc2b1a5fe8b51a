package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.NOISE;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.ChannelKind.TONE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.PAL_TWIN;

import org.furkit.core.model.InstrumentType;

/** The chips with a few built-in waveforms that belong to no larger family. */
public final class ToneChips {
  public static final ChoiceFlag TIA_MIXING =
      ChoiceFlag.of("mixingType", "mixing", "mono", "clean mono", "stereo");
  public static final BooleanFlag TIA_OLD_PITCH = off("oldPitch", "old tuning");
  public static final BooleanFlag LYNX_TUNED = off("tuned", "pitch allows for the taps");
  public static final ChoiceFlag VERA_REVISION =
      ChoiceFlag.model("V 0.3.1", "V 47.0.0", "V 47.0.2", "X16 emulator R49").withDefault(3);

  private static final String WAVEFORM = "10 waveform";

  private ToneChips() {}

  static Facts tia() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC, PAL_TWIN))
        .channels(2, TONE, 15, InstrumentType.TIA)
        .flags(TIA_MIXING, off("softwarePitch", "software tunes the notes"), TIA_OLD_PITCH)
        .effects(WAVEFORM);
  }

  static Facts pokey() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC / 2, PAL * 2 / 5))
        .channels(4, TONE, 15, InstrumentType.POKEY)
        .effects(WAVEFORM, "11 AUDCTL register", "12 two-tone mode");
  }

  static Facts lynx() {
    return Facts.clocked(16e6)
        .channels(4, TONE, 127, InstrumentType.LYNX, InstrumentType.SAMPLE)
        .flags(LYNX_TUNED)
        .effects("30-3F load the shift register");
  }

  static Facts vic20() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC * 2 / 7, PAL / 4))
        .channels(3, PULSE, 15, InstrumentType.VIC)
        .channels(1, NOISE, 15, InstrumentType.VIC)
        .flags(off("filterOff", "no output filter"))
        .effects(WAVEFORM);
  }

  static Facts ted() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC / 2, PAL * 2 / 5))
        .channels(2, PULSE, 8, InstrumentType.TED)
        .flags(SidChips.KEY_PRIORITY);
  }

  static Facts vera() {
    return Facts.clocked(25e6)
        .channels(16, TONE, 63, InstrumentType.VERA)
        .sampleChannels(1, 15, InstrumentType.SAMPLE)
        .flags(VERA_REVISION)
        .ignoresPal()
        .effects("20 waveform", "22 duty cycle");
  }

  static Facts dave() {
    return Facts.clocked(8e6)
        .channels(3, TONE, 63, InstrumentType.DAVE)
        .channels(1, NOISE, 63, InstrumentType.DAVE)
        .sampleChannels(2, 63, InstrumentType.SAMPLE)
        .ignoresPal()
        .effects(
            WAVEFORM,
            """
            11 source of the noise's clock
            12 high-pass filter
            13 ring modulation
            14 swap the noise counters
            15 low-pass filter
            16 clock divider
            """);
  }

  /** Furnace reads these two switches only as numbers. */
  static Facts supervision() {
    return Facts.clocked(4e6)
        .channels(2, PULSE, 15, InstrumentType.SUPERVISION)
        .sampleChannels(1, 15, InstrumentType.SUPERVISION)
        .channels(1, NOISE, 15, InstrumentType.SUPERVISION)
        .flags(
            ChoiceFlag.of("swapDuty", "noise modes are swapped", "false", "true").withDefault(1),
            ChoiceFlag.of("sqStereo", "pulses are in stereo", "false", "true").orElseLast())
        .effects("12 duty cycle or noise mode");
  }

  static Facts upd1771c() {
    return Facts.clocked(6e6)
        .channels(3, PULSE, 31, InstrumentType.UPD1771C)
        .channels(1, TONE, 31, InstrumentType.UPD1771C)
        .effects(WAVEFORM, "12 position in the waveform");
  }

  static Facts msm5232() {
    Facts facts =
        Facts.clocked(2_119_040)
            .channels(8, PULSE, 127, InstrumentType.MSM5232)
            .flags(
                NumberFlag.of("detune", "detune of the second group", -127, 127, 0),
                NumberFlag.of("vibSpeed", "vibrato speed", 0, 256, 0),
                new DecimalFlag("vibDepth", "vibrato depth", 0, 256, 0),
                on("groupEnv0", "the first group uses its envelopes"),
                on("groupEnv1", "the second group uses its envelopes"))
            .effects("10 parts and sustain", "11 noise", "12 attack", "13 decay");
    for (int i = 0; i < 8; i++) {
      facts.flags(NumberFlag.of("partVolume" + i, "volume of part " + (i + 1), 0, 255, 255));
    }
    for (int i = 0; i < 8; i++) {
      facts.flags(new DecimalFlag("capValue" + i, "capacitor " + (i + 1) + " in nF", 1, 1000, 390));
    }
    return facts;
  }
}
