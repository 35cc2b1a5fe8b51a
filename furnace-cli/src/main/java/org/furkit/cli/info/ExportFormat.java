package org.furkit.cli.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareFormat;
import org.furkit.vgm.VgmExporter;
import org.jspecify.annotations.Nullable;

/**
 * The formats that songs are exported to, each of which holds only some chips and has a command of
 * its own. They appear in {@code furkit info} and {@code furkit chips}.
 *
 * @param hardware the format, or null for VGM
 */
public record ExportFormat(@Nullable HardwareFormat hardware) {
  static final ExportFormat VGM = new ExportFormat(null);

  static List<ExportFormat> values() {
    List<ExportFormat> formats = new ArrayList<>(List.of(VGM));
    for (HardwareFormat format : HardwareFormat.values()) {
      // A program is another wrapping of a SID file.
      if (format != HardwareFormat.PRG) {
        formats.add(new ExportFormat(format));
      }
    }
    return formats;
  }

  /** Returns the formats that can hold a song for this chip alone. */
  static List<ExportFormat> holding(ChipType type) {
    return values().stream().filter(format -> type.isReleased() && format.holds(type)).toList();
  }

  /** Returns a message for each command that can export some of the chips that VGM leaves out. */
  public static List<String> alternativesToVgm(Song song) {
    List<String> messages = new ArrayList<>();
    for (ExportFormat format : values()) {
      List<Integer> chips = new ArrayList<>();
      if (format.hardware != null) {
        chips.addAll(format.exportableChips(song));
      }
      if (!chips.isEmpty()) {
        chips.removeAll(VGM.exportableChips(song));
      }
      if (!chips.isEmpty()) {
        List<String> names =
            chips.stream()
                .map(chip -> song.chips().get(chip).type().displayName())
                .distinct()
                .toList();
        messages.add(
            "for " + String.join(" and ", names) + ", use 'furkit to-" + format.key() + "'");
      }
    }
    return messages;
  }

  /** Returns the chips that a file can hold, as places in the song's list. */
  List<Integer> exportableChips(Song song) {
    return hardware == null ? VgmExporter.exportableChips(song) : hardware.exportableChips(song);
  }

  String name() {
    return hardware == null ? "VGM" : hardware.name();
  }

  /** Returns its name in JSON, and in its command. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  private boolean holds(ChipType type) {
    return hardware == null
        ? !exportableChips(Song.builder(type).build()).isEmpty()
        : hardware.holds(type);
  }
}
