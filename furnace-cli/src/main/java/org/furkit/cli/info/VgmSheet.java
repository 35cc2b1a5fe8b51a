package org.furkit.cli.info;

import java.util.Map;
import org.furkit.core.common.Words;
import org.furkit.vgm.PlayTime;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.VgmTag;

/** Describes a VGM file to a person. */
public final class VgmSheet {
  private VgmSheet() {}

  /** Returns several lines about the file called {@code name}. Its problems are not among them. */
  public static String of(String name, VgmReport report) {
    Sheet sheet = new Sheet(name);
    for (Map.Entry<VgmTag, String> tag : report.tags().entrySet()) {
      for (String line : tag.getValue().lines().toList()) {
        sheet.add(label(tag.getKey()), line);
      }
    }
    sheet.add("Format", "VGM " + report.version());
    sheet.add(
        "Size",
        Sheet.size(report.size())
            + (report.storedSize() == report.size()
                ? ""
                : ", " + Sheet.size(report.storedSize()) + " compressed"));
    for (VgmReport.Chip chip : report.chips()) {
      sheet.add(
          "Chips",
          chip.name() + " at " + chip.clock() + " Hz, " + Words.count(chip.writes(), "write"));
    }
    addTime(sheet, report);
    for (VgmReport.Memory memory : report.memories()) {
      sheet.add("Memory", describe(memory));
    }
    addLoad(sheet, report.load());
    return sheet.toString();
  }

  private static String label(VgmTag tag) {
    return switch (tag) {
      case TITLE, TITLE_JAPANESE -> "Title";
      case GAME, GAME_JAPANESE -> "Game";
      case SYSTEM, SYSTEM_JAPANESE -> "System";
      case AUTHOR, AUTHOR_JAPANESE -> "Author";
      case DATE -> "Date";
      case CONVERTED_BY -> "Made by";
      case NOTES -> "Notes";
    };
  }

  private static void addTime(Sheet sheet, VgmReport report) {
    PlayTime time = report.playTime();
    sheet.add(
        "Length", Sheet.time(time.length()) + " (" + Words.count(report.samples(), "sample") + ")");
    sheet.add(
        "Loop",
        time.loopStart().isEmpty()
            ? "none"
            : "to "
                + Sheet.time(time.loopStart().get())
                + " (sample "
                + report.loopStart().orElseThrow()
                + ")");
  }

  private static String describe(VgmReport.Memory memory) {
    String used = memory.name() + ": " + Sheet.size(memory.used());
    long capacity = memory.capacity().orElse(0);
    return capacity == 0
        ? used
        : used
            + " of "
            + Sheet.size(capacity)
            + " ("
            + Math.round(100.0 * memory.used() / capacity)
            + "%)";
  }

  private static void addLoad(Sheet sheet, VgmReport.Load load) {
    sheet.add(
        "Writes",
        "mean "
            + Sheet.tenths(load.mean())
            + " per frame at "
            + load.frameRate()
            + " Hz, peak "
            + load.peak()
            + " at "
            + Sheet.time(load.peakTime())
            + "; "
            + load.setupWrites()
            + " before the start");
    sheet.add("Load", load.chart());
  }
}
