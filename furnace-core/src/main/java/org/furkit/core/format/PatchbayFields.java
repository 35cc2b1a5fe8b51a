package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Flags;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Patchbay.Connection;
import org.furkit.core.model.Song;

/** The patchbay in a header, and the connections that Furnace makes when it is automatic. */
final class PatchbayFields {
  static final int PORTS_IN_SET = 16;
  private static final int FILE_PLAYER = 0xFFC;
  private static final int PREVIEW = 0xFFD;
  private static final int METRONOME = 0xFFE;
  private static final int FILE_PLAYER_SINCE = 238;
  private static final int GAME_GEAR = 3;
  private static final int TIA_STEREO = 2;
  private static final int YMF289B = 1;

  /** Every output of 32 chips and three players, to every speaker, many times over. */
  private static final int MAX_CONNECTIONS = 1 << 16;

  private PatchbayFields() {}

  static List<Connection> readConnections(BlockReader in) {
    int count = in.count(in.u32(), Integer.BYTES, "patchbay connections");
    in.inRange(count, 0, MAX_CONNECTIONS, "the number of patchbay connections");
    List<Connection> connections = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      int destination = in.u16();
      connections.add(new Connection(in.u16(), destination));
    }
    return connections;
  }

  static void write(BlockWriter out, Song song) {
    Patchbay patchbay = song.patchbay();
    List<Connection> connections =
        patchbay.automatic() && patchbay.connections().isEmpty()
            ? automatic(song.chips(), song.formatVersion())
            : patchbay.connections();
    out.s32(connections.size());
    for (Connection connection : connections) {
      out.u16(connection.destination());
      out.u16(connection.source());
    }
    out.bool(patchbay.automatic());
  }

  /** Leaves out the connections that writing will make again. */
  static Patchbay withoutAutomatic(Patchbay stored, List<Chip> chips, int version) {
    boolean rebuilt =
        stored.automatic()
            && (version == FormatVersion.RELEASE
                || same(stored.connections(), automatic(chips, version)));
    return rebuilt ? Patchbay.AUTOMATIC : stored;
  }

  /** Compares by hand, because the first use of a record's equals slows the start. */
  private static boolean same(List<Connection> left, List<Connection> right) {
    boolean same = left.size() == right.size();
    for (int i = 0; same && i < left.size(); i++) {
      same =
          left.get(i).source() == right.get(i).source()
              && left.get(i).destination() == right.get(i).destination();
    }
    return same;
  }

  private static List<Connection> automatic(List<Chip> chips, int version) {
    List<Connection> connections = new ArrayList<>();
    for (int i = 0; i < chips.size(); i++) {
      connect(connections, i, outputs(chips.get(i)));
    }
    if (version >= FILE_PLAYER_SINCE) {
      connect(connections, FILE_PLAYER, PORTS_IN_SET);
    }
    connect(connections, PREVIEW, 1);
    connect(connections, METRONOME, 1);
    return connections;
  }

  /** A lone output goes to every speaker, and several go to one speaker each. */
  private static void connect(List<Connection> connections, int set, int outputs) {
    for (int speaker = 0; speaker < (outputs == 1 ? PORTS_IN_SET : outputs); speaker++) {
      connections.add(new Connection(set * PORTS_IN_SET + speaker % outputs, speaker));
    }
  }

  private static int outputs(Chip chip) {
    Flags flags = chip.flags();
    return switch (chip.type()) {
      case SMS -> flags.getInt("chipType", 0) == GAME_GEAR ? 2 : 1;
      case TIA -> (flags.getInt("mixingType", 0) & 3) == TIA_STEREO ? 2 : 1;
      case K007232, X1_010 -> flags.getBoolean("stereo", false) ? 2 : 1;
      case SWAN -> flags.getBoolean("stereo", true) ? 2 : 1;
      case OPL3, OPL3_DRUMS -> flags.getInt("chipType", 0) == YMF289B ? 2 : 4;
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
