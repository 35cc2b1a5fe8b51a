package org.furkit.core.chip;

import static org.furkit.core.chip.BooleanFlag.off;
import static org.furkit.core.chip.BooleanFlag.on;
import static org.furkit.core.chip.ChannelKind.NOISE;
import static org.furkit.core.chip.ChannelKind.PULSE;
import static org.furkit.core.chip.ChannelKind.TONE;
import static org.furkit.core.chip.ChannelKind.WAVETABLE;
import static org.furkit.core.chip.Clocks.NTSC;
import static org.furkit.core.chip.Clocks.PAL;
import static org.furkit.core.chip.Clocks.at;

import org.furkit.core.model.InstrumentType;

/** The NES, and the chips that Famicom cartridges added to it. The VRC7 is among the OPL chips. */
public final class NesChips {
  /** The console's region, which all of these chips share. */
  public static final ChoiceFlag CLOCK =
      Clocks.choice(at("NTSC", NTSC / 2), at("PAL", PAL * 3 / 8), at("Dendy", PAL * 2 / 5));

  public static final BooleanFlag DPCM_MODE = on("dpcmMode", "samples play as DPCM, not PCM");
  public static final BooleanFlag RESET_SWEEP = off("resetSweep", "a note ends the sweep");

  /** From format 240 the default is 7. */
  public static final NumberFlag N163_CHANNELS =
      NumberFlag.of("channels", "channels at the start, less one", 0, 7, 0);

  /** Despite its key, it turns the multiplexing off. */
  public static final BooleanFlag N163_NO_HISS = off("multiplex", "no multiplexing hiss");

  public static final BooleanFlag N163_LENGTH_COMPENSATION =
      off("lenCompensate", "pitch allows for the wave's length");
  public static final BooleanFlag N163_POSITION_LATCH =
      on("posLatch", "a wave position set by an effect holds");

  private NesChips() {}

  static Facts nes() {
    return Facts.clocked(CLOCK)
        .channels(2, PULSE, 15, InstrumentType.NES)
        .channels(1, TONE, 15, InstrumentType.NES)
        .channels(1, NOISE, 15, InstrumentType.NES)
        .bankedChannels(1, 15, InstrumentType.NES)
        .flags(DPCM_MODE)
        .developmentFlags(RESET_SWEEP)
        .effects(
            """
            11 DPCM level
            12 duty cycle or noise mode
            13 sweep up
            14 sweep down
            15 envelope mode
            16 length counter
            17 frame counter mode
            18 PCM or DPCM
            19 triangle's linear counter
            20 DPCM rate
            """);
  }

  static Facts vrc6() {
    return Facts.clocked(CLOCK)
        .channels(2, PULSE, 15, InstrumentType.VRC6, InstrumentType.SAMPLE)
        .channels(1, TONE, 63, InstrumentType.VRC6_SAW)
        .effects("12 duty cycle", CommonEffects.SAMPLE_MODE);
  }

  static Facts fds() {
    return Facts.clocked(CLOCK)
        .channels(1, WAVETABLE, 32, InstrumentType.FDS)
        .effects(
            CommonEffects.WAVETABLE,
            """
            11 modulation depth
            12 modulation switch and speed, high bits
            13 modulation speed, low byte
            14 modulator position
            15 modulation table <wavetable>
            16 modulation speed follows the note
            """);
  }

  static Facts mmc5() {
    return Facts.clocked(CLOCK)
        .channels(2, PULSE, 15, InstrumentType.NES)
        .bankedChannels(1, 15, InstrumentType.SAMPLE)
        .effects("12 duty cycle");
  }

  static Facts n163() {
    return Facts.clocked(CLOCK)
        .channels(8, WAVETABLE, 15, InstrumentType.N163)
        .flags(N163_CHANNELS, N163_NO_HISS, N163_LENGTH_COMPENSATION)
        .developmentFlags(N163_POSITION_LATCH)
        .effects(
            CommonEffects.WAVETABLE,
            """
            11 position to play from
            12 length to play
            15 position to load to
            16 length to load
            18 number of channels, less one
            1A both positions (development builds)
            1B both lengths (development builds)
            20 load a wavetable <wavetable>
            21 position for that load
            """);
  }
}
