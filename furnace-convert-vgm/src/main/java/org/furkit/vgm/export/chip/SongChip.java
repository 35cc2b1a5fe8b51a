package org.furkit.vgm.export.chip;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.engine.state.ChipContext;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.VgmChip;

/** One of the song's chips, whose driver has asked for a place in the file. */
record SongChip(Recording recording, ChipContext context, int clock) {
  ChipType type() {
    return context.type();
  }

  Flags flags() {
    return context.flags();
  }

  /** The chips of a kind that are in the file so far. */
  List<ChipPort> others(VgmChip kind) {
    return recording.log().chips(kind);
  }

  /**
   * Adds the chip to the file, and lists its volume.
   *
   * @param gain the factor that makes the chip as loud in VGM players as it is in Furnace
   */
  ChipPort add(VgmChip kind, double gain) {
    ChipPort port = addUnlisted(kind, clock);
    listVolume(kind, port.isSecond(), false, gain);
    return port;
  }

  /**
   * Adds the chip to the file without listing a volume.
   *
   * @throws NoRoomException if the file holds as many of that kind as it can
   */
  ChipPort addUnlisted(VgmChip kind, int headerClock) {
    if (!recording.log().hasRoomFor(kind)) {
      throw new NoRoomException(kind);
    }
    return recording.log().addChip(kind, headerClock);
  }

  /** Lists the chip's volume, or with {@code ssg} that of its built-in SSG, under any kind. */
  void listVolume(VgmChip kind, boolean second, boolean ssg, double gain) {
    recording.listVolume(
        kind, second, ssg, context.song().chips().get(context.index()).volume(), gain);
  }

  /** Warns that the song uses something that Furnace plays but does not export. */
  void warnUnexported(String feature) {
    context.warn(feature + " are left out, as in Furnace's own export");
  }
}
