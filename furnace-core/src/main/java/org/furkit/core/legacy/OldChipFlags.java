package org.furkit.core.legacy;

import java.util.SortedMap;
import java.util.TreeMap;
import org.furkit.core.chip.Clocks;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;

/** Unpacks the 32 bits that held a chip's flags before format 119. */
public final class OldChipFlags {
  private static final String CLOCK = Clocks.CHOICE_KEY;
  private static final String MODEL = "chipType";
  private static final String STEREO = "stereo";
  private static final int ALL_BITS = -1;

  /** Stereo, 16 bits and 44,100 Hz. */
  private static final int DEFAULT_DAC = 0x1F0000 | 44099;

  private final int bits;
  private final SortedMap<String, String> flags = new TreeMap<>();

  private OldChipFlags(int bits) {
    this.bits = bits;
  }

  /** Returns the named flags that a chip's 32 bits stand for. */
  public static Flags unpack(ChipType type, int bits) {
    OldChipFlags old = new OldChipFlags(type == ChipType.PCM_DAC && bits == 0 ? DEFAULT_DAC : bits);
    old.unpackClock(type);
    old.unpackModel(type);
    old.unpackOptions(type);
    return new Flags(old.flags);
  }

  private void unpackClock(ChipType type) {
    switch (type) {
      case SMS -> choice(CLOCK, 0xFF03, 7);
      case PCE, TIA, VIC20, SFX_BEEPER, SFX_BEEPER_QUADTONE, SOUND_UNIT -> number(CLOCK, 0x01);
      case NES, VRC6, FDS, MMC5, SAA1099, OPZ -> choice(CLOCK, ALL_BITS, 3);
      case C64_6581, C64_8580, N163, RF5C68 -> choice(CLOCK, 0x0F, 3);
      case YM2610, YM2610_EXT, YM2610_FULL, YM2610_FULL_EXT, YM2610B, YM2610B_EXT ->
          choice(CLOCK, 0xFF, 2);
      case AY8910 -> choice(CLOCK, 0x0F, 15);
      case AY8930 -> choice(CLOCK, 0x0F, 13);
      case AMIGA -> option(CLOCK, 0x01, "1");
      case YM2151, OPL4, OPL4_DRUMS -> choice(CLOCK, 0xFF, 3);
      case YM2612, YM2612_EXT, YM2612_DUALPCM, YM2612_DUALPCM_EXT -> choice(CLOCK, 0x7FFFFFFF, 5);
      case OPLL, OPLL_DRUMS, VRC7 -> choice(CLOCK, 0x0F, 4);
      case YM2203, YM2203_EXT -> choice(CLOCK, 0x1F, 6);
      case YM2608, YM2608_EXT -> choice(CLOCK, 0x1F, 2);
      case OPL, OPL_DRUMS, OPL2, OPL2_DRUMS, Y8950, Y8950_DRUMS, YMZ280B -> choice(CLOCK, 0xFF, 6);
      case OPL3, OPL3_DRUMS -> choice(CLOCK, 0xFF, 5);
      case SCC, SCC_PLUS -> choice(CLOCK, 0x3F, 4);
      case MSM6295 -> choice(CLOCK, 0x3F, 15);
      case MSM6258 -> choice(CLOCK, ALL_BITS, 4);
      case X1_010 -> choice(CLOCK, 0x0F, 2);
      default -> {}
    }
  }

  private void unpackModel(ChipType type) {
    switch (type) {
      case SMS -> choice(MODEL, 0xCC, 10);
      case GB -> number(MODEL, 0x03);
      case PCE -> number(MODEL, 0x04);
      case AY8910 -> number(MODEL, 0x30);
      case AMIGA -> option(MODEL, 0x02, "1");
      case RF5C68 -> choice(MODEL, ~0x0F, 2);
      case OPLL, OPLL_DRUMS -> choice("patchSet", ~0x0F, 4);
      case PCSPKR -> number("speakerType", 0x03);
      default -> {}
    }
  }

  private void unpackOptions(ChipType type) {
    switch (type) {
      case SMS -> option("noPhaseReset", 0x10);
      case GB, PCE -> option("noAntiClick", 0x08);
      case AY8910, AY8930 ->
          option(STEREO, 0x40).option("halfClock", 0x80).number("stereoSep", 0xFF00);
      case AMIGA -> option("bypassLimits", 0x04).number("stereoSep", 0x7F00);
      case YM2612, YM2612_EXT, YM2612_DUALPCM, YM2612_DUALPCM_EXT ->
          option("ladderEffect", 0x80000000);
      case TIA -> choice("mixingType", 0x06, 3);
      case SNES -> number("volScaleL", 0x7F).number("volScaleR", 0x7F00);
      case N163 -> number("channels", 0x70).option("multiplex", 0x80);
      case YM2203, YM2203_EXT, YM2608, YM2608_EXT -> choice("prescale", 0x60, 3);
      case MSM6295 -> option("rateSel", 0x80);
      case X1_010 -> option(STEREO, 0x10);
      case QSOUND -> number("echoDelay", 0xFFF).number("echoFeedback", 0xFF000);
      case PCM_DAC ->
          set("rate", field(0xFFFF) + 1).number("outDepth", 0xF0000).option(STEREO, 0x100000);
      case SOUND_UNIT ->
          option("echo", 0x04)
              .option("swapEcho", 0x08)
              .number("sampleMemSize", 0x10)
              .option("pdm", 0x20)
              .number("echoDelay", 0x3F00)
              .number("echoFeedback", 0xF0000)
              .number("echoResolution", 0xF00000)
              .number("echoVol", 0xFF000000);
      default -> {}
    }
  }

  /** Sets a key to one of {@code count} choices. Any other value leaves it at its default. */
  private OldChipFlags choice(String key, int mask, int count) {
    return field(mask) < count ? number(key, mask) : this;
  }

  private OldChipFlags number(String key, int mask) {
    return set(key, field(mask));
  }

  private OldChipFlags set(String key, long value) {
    flags.put(key, Long.toString(value));
    return this;
  }

  private OldChipFlags option(String key, int mask) {
    return option(key, mask, "true");
  }

  /** Sets a key only if its bit is on. */
  private OldChipFlags option(String key, int mask, String value) {
    if ((bits & mask) != 0) {
      flags.put(key, value);
    }
    return this;
  }

  /** Gathers the bits under a mask, which need not be next to each other. */
  private long field(int mask) {
    long value = 0;
    for (int bit = Integer.SIZE - 1; bit >= 0; bit--) {
      if ((mask >>> bit & 1) != 0) {
        value = value << 1 | (bits >>> bit & 1);
      }
    }
    return value;
  }
}
