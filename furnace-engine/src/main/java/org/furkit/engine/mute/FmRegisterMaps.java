package org.furkit.engine.mute;

import static org.furkit.engine.mute.RegisterMap.ALL;
import static org.furkit.engine.mute.RegisterMap.only;
import static org.furkit.engine.mute.RegisterMap.run;

import org.furkit.core.model.ChipType;

/** The maps of Yamaha's FM chips, on which one channel of the chip can be several of the song. */
final class FmRegisterMaps {
  private static final int[] THREE = {0, 1, 2};
  private static final int[] FOUR = {1, 2, 4, 5};
  private static final int[] SIX = {0, 1, 2, 3, 4, 5};

  /** For each of an OPL3's channels, its place in the song. */
  private static final int[] OPL3_PLACES = {
    0, 2, 4, 1, 3, 5, 15, 16, 17, 6, 8, 10, 7, 9, 11, 12, 13, 14
  };

  private static final int OPL3_PAIRED_CHANNELS = 12;
  private static final int OPL4_PCM_CHANNELS = 24;

  private FmRegisterMaps() {}

  static RegisterMap of(ChipType type) {
    int last = type.channelCount() - 1;
    return switch (type) {
      case YM2151 -> (r, v) -> r == 0x08 ? only(v & 7) : r >= 0x20 ? only(r & 7) : ALL;
      case OPLL, VRC7 -> (r, v) -> r >= 0x10 ? only(r & 0x0F) : ALL;
      case OPLL_DRUMS -> (r, v) -> r < 0x10 ? ALL : (r & 0x0F) < 6 ? only(r & 0x0F) : run(6, 5);
      case OPL, OPL2 -> (r, v) -> opl(r, false, false);
      case OPL_DRUMS, OPL2_DRUMS -> (r, v) -> opl(r, false, true);
      case OPL3, OPL3_DRUMS -> (r, v) -> opl(r, true, type == ChipType.OPL3_DRUMS);
      case Y8950, Y8950_DRUMS ->
          (r, v) ->
              r == 0x07 || (r >= 0x09 && r <= 0x12)
                  ? only(last)
                  : opl(r, false, type == ChipType.Y8950_DRUMS);
      case OPL4, OPL4_DRUMS ->
          (r, v) -> r < 0x200 ? opl(r, true, type == ChipType.OPL4_DRUMS) : opl4Pcm(r, last);
      default -> ofOpn(type);
    };
  }

  private static RegisterMap ofOpn(ChipType type) {
    return switch (type) {
      case YM2203 -> new Opn(THREE, false, false)::ym2203;
      case YM2203_EXT, YM2203_CSM -> new Opn(THREE, true, type == ChipType.YM2203_CSM)::ym2203;
      case YM2608 -> new Opn(SIX, false, false)::ym2608;
      case YM2608_EXT, YM2608_CSM -> new Opn(SIX, true, type == ChipType.YM2608_CSM)::ym2608;
      case YM2610, YM2610_FULL -> new Opn(FOUR, false, false)::ym2610;
      case YM2610_EXT, YM2610_FULL_EXT, YM2610_CSM ->
          new Opn(FOUR, true, type == ChipType.YM2610_CSM)::ym2610;
      case YM2610B -> new Opn(SIX, false, false)::ym2610;
      case YM2610B_EXT, YM2610B_CSM -> new Opn(SIX, true, type == ChipType.YM2610B_CSM)::ym2610;
      case YM2612, YM2612_DUALPCM -> new Opn(SIX, false, false).withDac(type.channelCount());
      case YM2612_EXT, YM2612_CSM, YM2612_DUALPCM_EXT ->
          new Opn(SIX, true, false).withDac(type.channelCount());
      default -> (r, v) -> ALL;
    };
  }

  private static long opl(int register, boolean opl3, boolean drums) {
    int low = register & 0xFF;
    int channel;
    if (low >= 0xA0 && low < 0xD0 && (low & 0x0F) < 9) {
      channel = low & 0x0F;
    } else if (low >= 0x20 && (low < 0xA0 || low >= 0xE0) && (low & 0x1F) < 0x18) {
      channel = (low & 0x1F) / 8 * 3 + (low & 7) % 3;
    } else {
      return ALL;
    }
    int place = opl3 ? OPL3_PLACES[channel + (register >> 8) * 9] : channel;
    if (drums && register < 0x100 && channel > 6) {
      return run(place - (channel - 7), 4);
    }
    // The first channel of a pair plays the second one's operators too.
    return opl3 && place < OPL3_PAIRED_CHANNELS && place % 2 == 1 ? run(place - 1, 2) : only(place);
  }

  private static long opl4Pcm(int register, int lastChannel) {
    int first = lastChannel + 1 - OPL4_PCM_CHANNELS;
    return register >= 0x208 && register < 0x2F8
        ? only(first + (register - 0x208) % OPL4_PCM_CHANNELS)
        : ALL;
  }

  /**
   * A song lists an OPN's FM channels first, then the timer, the SSG, six drums and the ADPCM-B.
   */
  private static final class Opn {
    private static final int SPLITTABLE = 2;
    private static final int OPERATORS = 4;
    private static final int SIXTH = 5;
    private static final int KEYS = 0x28;

    private final long[] fm = new long[8];
    private final int ssg;
    private final int drums;
    private final int adpcmB;

    Opn(int[] channels, boolean split, boolean timer) {
      int next = 0;
      for (int channel : channels) {
        int width = split && channel == SPLITTABLE ? OPERATORS : 1;
        fm[channel] = run(next, width);
        next += width;
      }
      if (timer) {
        fm[SPLITTABLE] |= only(next++);
      }
      ssg = next;
      drums = ssg + 3;
      adpcmB = drums + 6;
    }

    /** The YM2612's further channels play samples on the sixth, or time the third. */
    RegisterMap withDac(int channelCount) {
      long further = run(ssg, channelCount - ssg);
      fm[SIXTH] |= further;
      fm[SPLITTABLE] |= further;
      return (r, v) -> r == 0x2A || r == 0x2B ? fm[SIXTH] : fm(r, v);
    }

    long ym2203(int register, int value) {
      return register < 0x10 ? (RegisterMaps.ay(register) & run(0, 3)) << ssg : fm(register, value);
    }

    long ym2608(int register, int value) {
      if (register >= 0x10 && register < 0x20) {
        return register >= 0x18 ? only(drums + register % 8) : run(drums, 6);
      }
      return register >= 0x100 && register < 0x130 ? only(adpcmB) : ym2203(register, value);
    }

    long ym2610(int register, int value) {
      if (register >= 0x100 && register < 0x130) {
        return register >= 0x108 ? only(drums + register % 8) : run(drums, 6);
      }
      return register >= 0x10 && register < 0x20 ? only(adpcmB) : ym2203(register, value);
    }

    private long fm(int register, int value) {
      int low = register & 0xFF;
      if (register == KEYS) {
        return fm[(value >> 2 & 1) * 3 + (value & 3)];
      }
      if (low >= 0xA8 && low < 0xB0) {
        return fm[SPLITTABLE];
      }
      return low >= 0x30 ? fm[(register >> 8) * 3 + (low & 3)] : ALL;
    }
  }
}
