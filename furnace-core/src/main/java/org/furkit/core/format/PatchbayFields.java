package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.chip.Outputs;
import org.furkit.core.model.Chip;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Patchbay.Connection;
import org.furkit.core.model.Song;

/** The patchbay in a header, and the connections that Furnace makes when it is automatic. */
final class PatchbayFields {
  private static final int FILE_PLAYER = 0xFFC;
  private static final int PREVIEW = 0xFFD;
  private static final int METRONOME = 0xFFE;
  private static final int FILE_PLAYER_SINCE = 238;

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
      connections.addAll(Outputs.connections(i, Outputs.count(chips.get(i))));
    }
    if (version >= FILE_PLAYER_SINCE) {
      connections.addAll(Outputs.connections(FILE_PLAYER, Outputs.PORTS_IN_SET));
    }
    connections.addAll(Outputs.connections(PREVIEW, 1));
    connections.addAll(Outputs.connections(METRONOME, 1));
    return connections;
  }
}
