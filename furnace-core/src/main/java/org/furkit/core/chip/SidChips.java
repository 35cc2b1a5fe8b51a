package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.TONE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.at;

import org.furkit.core.model.InstrumentType;

/** Commodore's SID, and three made-up chips that take after it. */
public final class SidChips {
  /** The machine that the SID is in. */
  public static final ChoiceFlag CLOCK =
      Clocks.choice(
              at("NTSC", NTSC * 2 / 7), at("PAL", PAL * 2 / 9), at("SSI 2001", 14_318_180.0 / 16))
          .orElseLast();

  public static final BooleanFlag KEY_PRIORITY =
      on("keyPriority", "the channel played last sets shared registers");
  public static final BooleanFlag LATE_ENVELOPE_EFFECT =
      off("no1EUpdate", "1Exy waits for the next note");
  public static final BooleanFlag COARSE_RELATIVE_MACROS =
      off("multiplyRel", "relative macros take larger steps");
  public static final BooleanFlag MACRO_RACE = off("macroRace", "old timing of the cutoff macro");
  public static final NumberFlag RESET_ATTACK = nibble("testAttack", "attack in a hard reset");
  public static final NumberFlag RESET_DECAY = nibble("testDecay", "decay in a hard reset");
  public static final NumberFlag RESET_SUSTAIN = nibble("testSustain", "sustain in a hard reset");
  public static final NumberFlag RESET_RELEASE = nibble("testRelease", "release in a hard reset");
  public static final NumberFlag RESET_TICKS =
      NumberFlag.of("initResetTime", "ticks of a hard reset", 0, 16, 2);

  private SidChips() {}

  private static NumberFlag nibble(String key, String name) {
    return NumberFlag.of(key, name, 0, 15, 0);
  }

  static Facts sid() {
    return Facts.clocked(CLOCK)
        .channels(3, TONE, 15, InstrumentType.C64)
        .flags(KEY_PRIORITY, RESET_TICKS, RESET_ATTACK, RESET_DECAY, RESET_SUSTAIN, RESET_RELEASE)
        .flags(LATE_ENVELOPE_EFFECT, COARSE_RELATIVE_MACROS, MACRO_RACE)
        .effects(
            """
            10 waveform
            11 coarse cutoff
            12 coarse pulse width
            13 resonance
            14 filter mode
            15 ticks of a hard reset
            1A no hard reset
            1B cutoff from the instrument
            1C pulse width from the instrument
            1E envelope, ring modulation or sync
            20 attack and decay
            21 sustain and release
            22 pulse width slide up
            23 pulse width slide down
            24 cutoff slide up
            25 cutoff slide down
            30-3F pulse width
            40-47 cutoff
            """);
  }

  static Facts sidWithSamples() {
    return sid().sampleChannels(1, 15, InstrumentType.SAMPLE);
  }

  static Facts sid2() {
    return Facts.clocked(CLOCK)
        .channels(3, TONE, 15, InstrumentType.SID2)
        .flags(KEY_PRIORITY)
        .effects(
            """
            10 waveform
            11 resonance
            12 filter mode
            13 no hard reset
            14 cutoff from the instrument
            15 pulse width from the instrument
            16 envelope, ring modulation or sync
            17 pulse width slide up
            18 pulse width slide down
            19 cutoff slide up
            1A cutoff slide down
            30-3F pulse width
            40-4F cutoff
            """);
  }

  private static final String SID3_EFFECTS =
      """
      10-1F cutoff of filter 1
      20-2F cutoff of filter 2
      30-3F cutoff of filter 3
      40-4F cutoff of filter 4
      50-5F pulse width
      60 waveform
      61 special waveform
      62 ring, sync and phase modulation switches
      63 pulse width from the instrument
      64 source of ring modulation
      65 source of sync
      66 source of phase modulation
      67 attack
      68 decay
      69 sustain level
      6A sustain rate
      6B release
      6C how waveforms mix
      6D-70 noise taps, byte #
      71-74 resonance of filter #
      75 noise mode
      76-79 level of filter #
      7A-7D distortion of filter #
      7E feedback
      7F inverted output
      A0 filter mode
      A1 filter's input and output
      A2 filters that feed a filter
      A3 filter switch
      A4 pulse width slide up
      A5 pulse width slide down
      A6 cutoff slide up, filter 1
      A7 cutoff slide down, filter 1
      A8 cutoff slide up, filter 2
      A9 cutoff slide down, filter 2
      AA cutoff slide up, filter 3
      AB cutoff slide down, filter 3
      AC cutoff slide up, filter 4
      AD cutoff slide down, filter 4
      AE phase reset after ticks
      AF noise reset after ticks
      B0 envelope reset after ticks
      B1 cutoff follows the note
      B2 resonance follows the note
      """;

  static Facts sid3() {
    return Facts.clocked(1e6)
        .channels(7, TONE, 255, InstrumentType.SID3)
        .flags(off("quarterClock", "emulated at a quarter of the clock"))
        .effects(SID3_EFFECTS);
  }

  static Facts soundUnit() {
    return Facts.clocked(Clocks.ntscOrPal(1_236_000, 1_190_000))
        .channels(8, TONE, 127, InstrumentType.SOUND_UNIT, InstrumentType.SAMPLE)
        .flags(
            ChoiceFlag.of("sampleMemSize", "sample memory", "8 KB", "64 KB").orElseLast(),
            off("pdm", "8-bit multiplexed output"),
            off("echo", "echo"),
            off("swapEcho", "echo swaps left and right"),
            NumberFlag.of("echoDelay", "echo delay", 0, 63, 0),
            nibble("echoFeedback", "echo feedback"),
            nibble("echoResolution", "echo resolution"),
            // A signed byte, which old songs store without its sign.
            NumberFlag.of("echoVol", "echo volume", -128, 255, 0))
        .effects(
            """
            10 waveform
            12 pulse width
            13 resonance
            14 filter mode
            15-16 period of the pitch sweep, byte #
            17-18 period of the volume sweep, byte #
            19-1A period of the cutoff sweep, byte #
            1B limit of the pitch sweep
            1C limit of the volume sweep
            1D limit of the cutoff sweep
            1E-1F period of the phase reset, byte #
            20 pitch sweep
            21 volume sweep
            22 cutoff sweep
            23 pulse width slide up
            24 pulse width slide down
            25 cutoff slide up
            26 cutoff slide down
            40-4F cutoff
            """);
  }
}
