package org.furkit.cli.info;

import org.furkit.core.common.Words;
import org.furkit.hardware.HardwareFile;

/** What {@code --report} prints about a file for a real machine. */
public final class HardwareSheet {
  private static final int PARTS_SHOWN = 5;

  private HardwareSheet() {}

  /** Returns the sheet, under the file's {@code name}. */
  public static String of(String name, HardwareFile file) {
    Sheet sheet = new Sheet(name);
    sheet.add("Size", Words.count(file.bytes().size(), "byte"));
    file.freeBytes().ifPresent(free -> sheet.add("Free", Words.count(free, "byte")));
    file.parts().stream()
        .limit(PARTS_SHOWN)
        .forEach(part -> sheet.add("Largest", part.name() + ": " + Sheet.size(part.size())));
    file.peak().ifPresent(peak -> sheet.add("Peak", describe(peak)));
    return sheet.toString();
  }

  private static String describe(HardwareFile.Peak peak) {
    return peak.cycles()
        + " of "
        + peak.budget()
        + " cycles ("
        + Sheet.tenths(100.0 * peak.cycles() / peak.budget())
        + "%), at tick "
        + peak.tick()
        + " of subsong "
        + peak.subsong();
  }
}
