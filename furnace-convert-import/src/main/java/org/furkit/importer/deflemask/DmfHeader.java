package org.furkit.importer.deflemask;

import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.furkit.importer.source.Names;

/**
 * The settings at the start of a module.
 *
 * @param rowsPerBeat the first row highlight
 * @param rowsPerBar the second
 * @param timing how fast the song starts
 * @param patternLength the rows in every pattern
 * @param orderCount the length of the song
 */
record DmfHeader(
    int rowsPerBeat, int rowsPerBar, Timing timing, int patternLength, int orderCount) {
  private static final int NTSC = 60;
  private static final int PAL = 50;

  /** For the YMU759, the time base chooses one of these tick rates. */
  private static final Ints RINGTONE_RATES = Ints.of(248, 200, 100, 50, 25, 20);

  private static final List<String> RINGTONE_CREDITS =
      List.of(
          "writer",
          "composer",
          "arranger",
          "copyright",
          "management group",
          "management information",
          "date of creation",
          "date of revision");

  static Metadata readMetadata(DmfInput dmf, String system) {
    BlockReader in = dmf.in();
    boolean ringtone = dmf.system() == DmfSystem.YMU759 && !dmf.has(DmfChange.FIXED_ARPEGGIOS);
    String category = "";
    if (ringtone) {
      dropCredits(dmf, List.of("vendor", "carrier"));
      category = Names.counted(in);
    }
    String title = Names.counted(in);
    String author = Names.counted(in);
    if (ringtone) {
      dropCredits(dmf, RINGTONE_CREDITS);
    }
    return Metadata.EMPTY.withCredits(new Metadata.Credits(title, author, category, system));
  }

  private static void dropCredits(DmfInput dmf, List<String> fields) {
    for (String field : fields) {
      if (!Names.counted(dmf.in()).isBlank()) {
        dmf.source().warn("dropped the " + field + ", for which a Furnace module has no place");
      }
    }
  }

  static DmfHeader read(DmfInput dmf) {
    BlockReader in = dmf.in();
    int beat = dmf.has(DmfChange.HIGHLIGHTS) ? in.u8() : 4;
    int bar = dmf.has(DmfChange.HIGHLIGHTS) ? in.u8() : 16;
    Timing timing = readTiming(dmf);
    int rows = dmf.has(DmfChange.LONG_PATTERNS) ? in.s32() : in.u8();
    in.inRange(rows, 1, Pattern.MAX_ROWS, "the pattern length");
    int orders = in.inRange(in.u8(), 1, Subsong.MAX_ORDERS, "the number of orders");
    if (dmf.has(DmfChange.ARPEGGIO_SPEED) && !dmf.has(DmfChange.FINER_PITCH)) {
      timing = timing.withArpeggioSpeed(in.u8());
    }
    return new DmfHeader(beat, bar, timing, rows, orders);
  }

  private static Timing readTiming(DmfInput dmf) {
    BlockReader in = dmf.in();
    int timeBase = in.u8();
    boolean twoSpeeds = dmf.has(DmfChange.SECOND_SPEED);
    Timing timing =
        Timing.DEFAULT.withSpeeds(twoSpeeds ? Groove.of(in.u8(), in.u8()) : Groove.of(in.u8()));
    int tickRate = twoSpeeds ? readTickRate(dmf) : NTSC;
    if (dmf.system() == DmfSystem.YMU759) {
      dmf.source().warn("Furnace plays the YMU759 only roughly; move the song to the OPL3");
      return timing.withTickRate(
          RINGTONE_RATES.get(timeBase < RINGTONE_RATES.size() ? timeBase : 0));
    }
    return timing.withTimeBase(timeBase).withTickRate(tickRate);
  }

  private static int readTickRate(DmfInput dmf) {
    BlockReader in = dmf.in();
    int standard = in.bool() ? NTSC : PAL;
    boolean custom = in.bool();
    if (!dmf.has(DmfChange.STANDARD_INSTRUMENTS)) {
      return standard;
    }
    String digits = in.tag(3).stripLeading();
    if (!custom) {
      return standard;
    }
    int end = 0;
    while (end < digits.length() && digits.charAt(end) >= '0' && digits.charAt(end) <= '9') {
      end++;
    }
    if (end == 0) {
      dmf.source().warn("the custom tick rate is not a number; it is now " + NTSC + " Hz");
      return NTSC;
    }
    return Integer.parseInt(digits.substring(0, end));
  }
}
