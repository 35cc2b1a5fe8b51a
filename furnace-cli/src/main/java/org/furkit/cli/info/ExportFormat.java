package org.furkit.cli.info;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.common.Words;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.vgm.VgmExporter;

/**
 * The formats that songs are exported to, each of which holds only some chips. A format that is
 * listed here appears in {@code furkit info} and {@code furkit chips}.
 */
enum ExportFormat {
  VGM;

  /** Returns the chips that a file can hold, as places in the song's list. */
  List<Integer> exportableChips(Song song) {
    return switch (this) {
      case VGM -> VgmExporter.exportableChips(song);
    };
  }

  /** Returns the formats that can hold a song for this chip alone. */
  static List<ExportFormat> holding(ChipType type) {
    List<ExportFormat> formats = new ArrayList<>();
    for (ExportFormat format : values()) {
      if (type.isReleased() && !format.exportableChips(Song.builder(type).build()).isEmpty()) {
        formats.add(format);
      }
    }
    return formats;
  }

  /** Returns its name in JSON. */
  String key() {
    return Words.of(this);
  }
}
