package org.furkit.vgm.file.read;

import java.util.ArrayList;
import java.util.List;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmVersion;

/** Counts the writes to each chip, and holds them against the chips that the header names. */
public final class ChipCensus {
  /** A chip of the header, and how many commands write to it. */
  public record Entry(String name, int clock, int writes) {}

  private static final int C140_TYPE_C219 = 2;

  private final FileHeader header;
  private final Problems problems;

  /** By the chip's id, then for the first and the second of its kind. */
  private final int[][] writes = new int[VgmChip.values().length][2];

  ChipCensus(FileHeader header, Problems problems) {
    this.header = header;
    this.problems = problems;
  }

  void count(CommandCursor command) {
    VgmChip chip = command.chip();
    if (chip == null) {
      return;
    }
    int place = command.isForSecondChip() ? 1 : 0;
    if (writes[chip.id()][place]++ == 0 && place >= header.count(chip)) {
      String name = (place == 0 ? "the " : "a second ") + chip.title();
      problems.add(command.offset(), "a write to " + name + ", which the header does not name");
    }
  }

  List<Entry> result() {
    List<Entry> chips = new ArrayList<>();
    for (VgmChip chip : VgmChip.values()) {
      int[] counts = writes[chip.id()];
      int count = header.sharesClockField(chip) && counts[0] == 0 ? 0 : header.count(chip);
      // The header describes a T6W28 as two chips.
      if (count == 2 && chip == VgmChip.SN76489 && header.isVariant(chip, false)) {
        count = 1;
        counts = new int[] {counts[0] + counts[1]};
      }
      for (int place = 0; place < count; place++) {
        chips.add(new Entry(name(chip, place == 1), header.clock(chip, place == 1), counts[place]));
        checkVersion(chip);
      }
    }
    if (chips.isEmpty()) {
      problems.add("the header names no chip");
    }
    return chips;
  }

  private void checkVersion(VgmChip chip) {
    if (chip.firstVersion() > Math.max(header.version(), VgmVersion.V1_50)) {
      problems.add(
          "the " + name(chip, false) + " needs version " + VgmVersion.name(chip.firstVersion()));
    }
  }

  private String name(VgmChip chip, boolean second) {
    int type = (int) header.field(chip.settingsOffset()) & 0xFF;
    if (chip == VgmChip.AY8910) {
      return ayName(type);
    }
    if (chip == VgmChip.C140 && type == C140_TYPE_C219) {
      return "C219";
    }
    return header.isVariant(chip, second) ? chip.variantTitle() : chip.title();
  }

  private static String ayName(int type) {
    return switch (type) {
      case 0x01 -> "AY-3-8912";
      case 0x02 -> "AY-3-8913";
      case 0x03 -> "AY8930";
      case 0x04 -> "AY-3-8914";
      case 0x10 -> "YM2149";
      case 0x11 -> "YM3439";
      case 0x12 -> "YMZ284";
      case 0x13 -> "YMZ294";
      default -> VgmChip.AY8910.title();
    };
  }
}
