package org.furkit.core.chip;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Patchbay.Connection;

/**
 * The outputs that a chip has in the patchbay. Every module that is written needs them, so they
 * stand apart from the {@link ChipDescription}, which then need not be built.
 */
public final class Outputs {
  /** The ports that each chip, and the speakers, have room for. */
  public static final int PORTS_IN_SET = 16;

  private static final int GAME_GEAR = 3;
  private static final int TIA_STEREO = 2;
  private static final int YMF289B = 1;

  private Outputs() {}

  /** Returns the cables of an automatic patchbay: a lone output goes to every speaker. */
  public static List<Connection> connections(int set, int outputs) {
    List<Connection> connections = new ArrayList<>();
    for (int speaker = 0; speaker < (outputs == 1 ? PORTS_IN_SET : outputs); speaker++) {
      connections.add(new Connection(set * PORTS_IN_SET + speaker % outputs, speaker));
    }
    return connections;
  }

  /** Returns how many outputs a chip has. */
  public static int count(Chip chip) {
    Flags flags = chip.flags();
    return switch (chip.type()) {
      case SMS -> PsgChips.SN_MODEL.get(flags) == GAME_GEAR ? 2 : 1;
      case TIA -> (flags.getInt(ToneChips.TIA_MIXING.key(), 0) & 3) == TIA_STEREO ? 2 : 1;
      case K007232 -> ArcadePcmChips.K007232_STEREO.get(flags) ? 2 : 1;
      case X1_010 -> WavetableChips.X1_STEREO.get(flags) ? 2 : 1;
      case SWAN -> WavetableChips.HEADPHONES.get(flags) ? 2 : 1;
      case OPL3, OPL3_DRUMS -> OplChips.OPL3_MODEL.get(flags) == YMF289B ? 2 : 4;
      case YMU759 -> 4;
      case OPL4, OPL4_DRUMS -> 6;
      case ES5506 -> 12;
      case NES, CHIP_5E01, FDS, MMC5, VRC6, N163, VRC7, OPLL, OPLL_DRUMS -> 1;
      case OPL, OPL_DRUMS, OPL2, OPL2_DRUMS, Y8950, Y8950_DRUMS -> 1;
      case YM2203, YM2203_EXT, YM2203_CSM, SCC, SCC_PLUS, BUBSYS_WSG, NAMCO, NAMCO_15XX -> 1;
      case C64_6581, C64_8580, C64_PCM, SID2, VIC20, PET, TED, POKEY, PCSPKR, POKEMINI, PONG -> 1;
      case SFX_BEEPER, SFX_BEEPER_QUADTONE, MSM5232, MSM6295, GA20, SM8521, PV1000, UPD1771C -> 1;
      case MULTIPCM, SMS_OPLL, NES_VRC7, DUMMY -> 1;
      default -> 2;
    };
  }
}
