package org.furkit.vgm.export.chip;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.engine.state.ChipContext;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.VgmChip;

/** One of the song's chips, whose driver has asked for a place in the file. */
record SongChip(Recording recording, ChipContext context, int clock) {
  ChipType type() {
    return context.type();
  }

  Flags flags() {
    return context.flags();
  }

  /** The chip's mixer volume times a gain, in the header's units. Its sign only inverts. */
  double level(double gain) {
    double volume = Math.abs(context.song().chips().get(context.index()).volume());
    return Math.min(volume * ChipVolume.UNITY * gain, ChipVolume.MAX);
  }

  ExportStyle style() {
    return recording.style();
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
    return add(kind, clock, gain);
  }

  /** As {@link #add(VgmChip, double)}, where VGM's chip needs another clock to be in tune. */
  ChipPort add(VgmChip kind, int headerClock, double gain) {
    ChipPort port = addUnlisted(kind, headerClock);
    style().listVolume(this, port, false, gain);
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
    return recording.log().addChip(kind, style().headerClock(this, kind, headerClock));
  }

  /**
   * Hears of a feature that only plain writes can play. Where the choice is automatic, the export
   * starts again with them; where it is streams, the user is warned.
   */
  void needsRendering(String feature) {
    if (recording.pcm() == Recording.Pcm.STREAMS_IF_LOSSLESS) {
      throw new NeedsRenderingException();
    }
    if (recording.pcm() == Recording.Pcm.STREAMS) {
      context.warn(
          recording.hasFrames()
              ? "frames leave no room for the writes of " + feature
              : "streams cannot play " + feature + ", and only --pcm writes can");
    }
  }
}
