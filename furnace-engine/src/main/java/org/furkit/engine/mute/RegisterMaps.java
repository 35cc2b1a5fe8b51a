package org.furkit.engine.mute;

import static org.furkit.engine.mute.RegisterMap.ALL;
import static org.furkit.engine.mute.RegisterMap.only;
import static org.furkit.engine.mute.RegisterMap.run;
import static org.furkit.engine.mute.RegisterMap.strided;

import org.furkit.core.chip.PsgChips;
import org.furkit.core.chip.WavetableChips;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.Bus;

/**
 * The map of each chip. Each driver's {@code Registers} explains the numbers. A chip without a map
 * gets all its writes while any of its channels is heard.
 *
 * <p>Since {@link RegisterMap#ALL} has every bit, the runs of one chip combine with {@code &}.
 */
final class RegisterMaps {
  private static final int AY8914_MODEL = 3;

  private RegisterMaps() {}

  static RegisterMap of(Chip chip) {
    return switch (chip.type()) {
      case SMS -> new Sn76489(1);
      case T6W28 -> new Sn76489(2);
      case AY8910 ->
          PsgChips.AY_MODEL.get(chip.flags()) == AY8914_MODEL
              ? (r, v) -> strided(r, 0, 3, 1) & strided(r, 4, 3, 1) & strided(r, 11, 3, 1)
              : (r, v) -> ay(r);
      case AY8930 -> new Ay8930();
      case GB -> (r, v) -> r >= 0xFF30 ? only(2) : strided(r, 0xFF10, 20, 5);
      case NES -> (r, v) -> r >= Bus.BANK ? only(4) : strided(r, 0x4000, 20, 4);
      case MMC5 -> (r, v) -> strided(r, 0x5000, 8, 4);
      case VRC6 -> (r, v) -> r == 0x9003 ? ALL : strided(r, 0x9000, 0x3000, 0x1000);
      case C64_6581, C64_8580, C64_PCM -> (r, v) -> strided(r, 0, 21, 7);
      case VERA -> (r, v) -> strided(r, 0, 0x44, 4);
      case PCE -> new PcEngine();
      case SCC -> (r, v) -> r >= 0x60 && r < 0x80 ? run(3, 2) : scc(r, 0x80);
      case SCC_PLUS -> (r, v) -> scc(r, 0xA0);
      case SWAN -> (r, v) -> wonderSwan(r);
      case VBOY -> virtualBoy(WavetableChips.ROM_MODE.get(chip.flags()));
      case SAA1099 -> (r, v) -> strided(r, 0, 6, 1) & strided(r, 8, 6, 1) & pairs(r, 0x10, 3);
      // An even channel of the POKEY may join the next one's period to its own.
      case POKEY -> (r, v) -> r == 2 || r == 6 ? run(r / 2 - 1, 2) : strided(r, 0, 8, 2);
      case LYNX -> (r, v) -> strided(r, 0x20, 0x20, 8) & strided(r, 0x40, 4, 1);
      case X1_010 ->
          (r, v) -> r >= 0x800 && r < 0x2000 ? only(r / 0x80 % 16) : strided(r, 0, 0x80, 8);
      default -> ofSampleChip(chip.type());
    };
  }

  private static RegisterMap ofSampleChip(ChipType type) {
    return switch (type) {
      case SEGAPCM, SEGAPCM_COMPAT -> (r, v) -> only(r % 0x80 / 8);
      case RF5C68 -> new Rf5c68();
      case YMZ280B -> (r, v) -> r < 0x80 ? only(r % 0x20 / 4) : ALL;
      case QSOUND -> (r, v) -> qsound(r);
      case GA20 -> (r, v) -> only(r / 8);
      case K053260 -> (r, v) -> strided(r, 8, 0x20, 8) & pairs(r, 0x2C, 2);
      case C140, C219 -> (r, v) -> strided(r, 0, 0x180, 16);
      case SNES -> (r, v) -> r % 0x10 < 8 ? strided(r, 0, 0x80, 0x10) : ALL;
      case MSM6295 -> (r, v) -> strided(r, 0x10, 4, 1);
      default -> FmRegisterMaps.of(type);
    };
  }

  /** Periods and levels. The noise, the mixer and the envelope serve all three channels. */
  static long ay(int register) {
    return strided(register, 0, 6, 2) & strided(register, 8, 3, 1);
  }

  /** For a run of registers that each serve two neighbouring channels. */
  private static long pairs(int register, int first, int size) {
    return register >= first && register < first + size ? run(2 * (register - first), 2) : ALL;
  }

  private static long scc(int register, int wavesSize) {
    return strided(register, 0, wavesSize, 0x20)
        & strided(register, wavesSize, 10, 2)
        & strided(register, wavesSize + 10, 5, 1);
  }

  private static long wonderSwan(int register) {
    return switch (register) {
      case 0x94 -> only(1);
      case 0x8C, 0x8D -> only(2);
      case 0x8E -> only(3);
      default ->
          strided(register, 0x80, 8, 2)
              & strided(register, 0x88, 4, 1)
              & strided(register, 0x1000, 0x40, 16);
    };
  }

  private static RegisterMap virtualBoy(boolean sharesWaves) {
    return (r, v) -> {
      if (r < 0x280) {
        return sharesWaves ? run(0, 5) : only(r / 0x80);
      }
      return r < 0x400 ? only(4) : strided(r, 0x400, 0x180, 0x40);
    };
  }

  /** A PCM channel's first register holds the bank of the next one. */
  private static long qsound(int register) {
    if (register < 0x80) {
      return only((register + (register % 8 == 0 ? 8 : 0)) / 8 % 16);
    }
    long adpcm = strided(register, 0xCA, 12, 4) & strided(register, 0xD6, 3, 1);
    return adpcm == ALL
        ? strided(register, 0x80, 19, 1) & strided(register, 0xBA, 16, 1)
        : adpcm << 16;
  }

  /** A byte without its top bit goes to the register that was last latched on its port. */
  private static final class Sn76489 implements RegisterMap {
    private static final int THIRD_PERIOD = 4;

    private final int[] latched;

    Sn76489(int ports) {
      latched = new int[ports];
    }

    @Override
    public long channelsOf(int port, int value) {
      if (port >= latched.length) {
        return ALL;
      }
      if ((value & 0x80) != 0) {
        latched[port] = value >> 4 & 7;
      }
      // The noise can borrow the third channel's period.
      return latched[port] == THIRD_PERIOD ? run(2, 2) : only(latched[port] / 2);
    }
  }

  /** Register 0D picks the bank. The second has more envelopes, and the duty cycles. */
  private static final class Ay8930 implements RegisterMap {
    private boolean secondBank;

    @Override
    public long channelsOf(int register, int value) {
      if (register == 0x0D) {
        secondBank = (value & 0x10) != 0;
        return ALL;
      }
      if (!secondBank) {
        return register == 0x0B || register == 0x0C ? only(0) : ay(register);
      }
      return register < 6
          ? only(1 + (register < 4 ? register / 2 : register - 4))
          : strided(register, 6, 3, 1);
    }
  }

  /** Register 0 selects the channel that registers 2 to 7 belong to. */
  private static final class PcEngine implements RegisterMap {
    private int selected;

    @Override
    public long channelsOf(int register, int value) {
      selected = register == 0 ? value & 7 : selected;
      return register == 1 || register > 7 ? ALL : only(selected);
    }
  }

  /** Register 7 selects the channel that those below it belong to, and also switches the sound. */
  private static final class Rf5c68 implements RegisterMap {
    private int selected;

    @Override
    public long channelsOf(int register, int value) {
      selected = register == 7 && (value & 0x40) != 0 ? value & 7 : selected;
      return register < 7 ? only(selected) : ALL;
    }
  }
}
