package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.NOISE;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.ChannelKind.WAVETABLE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.at;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.InstrumentType;

/** The chips that play a song's wavetables. The Famicom's two are among the {@link NesChips}. */
public final class WavetableChips {
  public static final ChoiceFlag GAME_BOY_MODEL =
      ChoiceFlag.model("DMG", "Color rev C", "Color rev E", "Advance");
  public static final BooleanFlag INVERT_WAVE = on("invertWave", "wavetables are inverted");
  public static final BooleanFlag REWRITES_LENGTH =
      off("enoughAlready", "a change of pitch restarts the sound length");
  public static final BooleanFlag NO_ANTI_CLICK =
      off("noAntiClick", "a new wavetable starts from its beginning");
  public static final ChoiceFlag PC_ENGINE_MODEL =
      ChoiceFlag.model("HuC6280", "HuC6280A").orElseLast();
  public static final BooleanFlag HEADPHONES = on("stereo", "stereo, as on headphones");
  public static final BooleanFlag ROM_MODE = off("romMode", "the first wavetables are in ROM");
  public static final BooleanFlag LOADS_WHILE_PLAYING =
      off("screwThis", "wavetables load without stopping the chip");
  public static final BooleanFlag NEW_NOISE = on("newNoise", "corrected noise frequencies");
  public static final BooleanFlag X1_STEREO = off("stereo", "stereo");
  public static final BooleanFlag X1_BANKED = off("isBanked", "banked sample memory");

  private WavetableChips() {}

  /** How many wavetables a chip holds in {@link #ROM_MODE}. */
  static int romSlots(ChipType type) {
    return type == ChipType.VBOY ? 5 : 8;
  }

  static Facts gameBoy() {
    return Facts.clocked(1 << 22)
        .channels(2, PULSE, 15, InstrumentType.GAME_BOY)
        .channels(1, WAVETABLE, 15, InstrumentType.GAME_BOY)
        .channels(1, NOISE, 15, InstrumentType.GAME_BOY)
        .flags(GAME_BOY_MODEL, INVERT_WAVE, NO_ANTI_CLICK, REWRITES_LENGTH)
        .effects(
            CommonEffects.WAVETABLE,
            """
            11 noise length
            12 duty cycle
            13 sweep
            14 sweep direction
            """);
  }

  static Facts pcEngine() {
    return Facts.clocked(Clocks.ntscOrPal(NTSC * 2, PAL * 8 / 5))
        .channels(6, WAVETABLE, 31, InstrumentType.PC_ENGINE, InstrumentType.SAMPLE)
        .flags(PC_ENGINE_MODEL, NO_ANTI_CLICK)
        .effects(CommonEffects.WAVETABLE, CommonEffects.SAMPLE_MODE)
        .effects("11 noise", "12 LFO depth", "13 LFO speed");
  }

  static Facts wonderSwan() {
    return Facts.clocked(3_072_000)
        .channels(1, WAVETABLE, 15, InstrumentType.WONDERSWAN)
        .channels(1, WAVETABLE, 15, InstrumentType.WONDERSWAN, InstrumentType.SAMPLE)
        .channels(2, WAVETABLE, 15, InstrumentType.WONDERSWAN)
        .flags(HEADPHONES)
        .effects(CommonEffects.WAVETABLE, CommonEffects.SAMPLE_MODE)
        .effects("11 noise tap", "12 sweep period", "13 sweep amount", "20 speaker loudness");
  }

  static Facts virtualBoy() {
    return Facts.clocked(5e6)
        .channels(5, WAVETABLE, 15, InstrumentType.VIRTUAL_BOY)
        .channels(1, NOISE, 15, InstrumentType.VIRTUAL_BOY)
        .flags(ROM_MODE, NO_ANTI_CLICK, LOADS_WHILE_PLAYING)
        .effects(
            CommonEffects.WAVETABLE,
            """
            11 noise length
            12 envelope
            13 sweep
            14 modulation
            15 modulation table <wavetable>
            """);
  }

  static Facts scc() {
    return Facts.clocked(
            Clocks.choice(
                at("NTSC", NTSC / 2), at("PAL", PAL * 2 / 5), at("arcade", 1.5e6), at(2e6)))
        .channels(5, WAVETABLE, 15, InstrumentType.SCC)
        .effects(CommonEffects.WAVETABLE);
  }

  static Facts bubbleSystem() {
    return Facts.clocked(NTSC)
        .channels(2, WAVETABLE, 15, InstrumentType.SCC)
        .effects(CommonEffects.WAVETABLE);
  }

  static Facts namco(int channels) {
    return namcoChannels(channels).flags(ROM_MODE);
  }

  static Facts namcoC30() {
    return namcoChannels(8).flags(NEW_NOISE).effects("11 noise");
  }

  private static Facts namcoChannels(int count) {
    return Facts.clocked(3_072_000)
        .channels(count, WAVETABLE, 15, InstrumentType.NAMCO_WSG)
        .effects(CommonEffects.WAVETABLE);
  }

  static Facts x1010() {
    return Facts.clocked(
            Clocks.choice(at("Seta 1", 16e6), at("Seta 2", 50e6 / 3), at("NTSC", NTSC * 4)))
        .channels(16, WAVETABLE, 15, InstrumentType.X1_010, InstrumentType.SAMPLE)
        .flags(X1_STEREO, X1_BANKED)
        .effects(CommonEffects.WAVETABLE, CommonEffects.SAMPLE_MODE)
        .effects(
            """
            11 envelope shape <wavetable>
            12 slot of the sample bank
            20 sample rate
            22 envelope mode
            23 envelope period
            25 envelope slide up
            26 envelope slide down
            29 envelope period follows the note
            """);
  }

  static Facts sm8521() {
    return Facts.clocked(11_059_200)
        .channels(2, WAVETABLE, 31, InstrumentType.SM8521)
        .channels(1, NOISE, 31, InstrumentType.SM8521)
        .flags(NO_ANTI_CLICK)
        .ignoresPal()
        .effects(CommonEffects.WAVETABLE);
  }
}
