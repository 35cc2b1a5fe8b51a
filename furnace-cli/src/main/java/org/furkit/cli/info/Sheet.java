package org.furkit.cli.info;

import java.time.Duration;
import java.util.List;
import org.furkit.cli.io.Printable;
import org.furkit.core.common.Words;

/** A file's name over a list of labelled values. No value can steer the terminal. */
final class Sheet {
  private static final int LABEL_WIDTH = 12;

  private final StringBuilder text = new StringBuilder();
  private String lastLabel = "";

  Sheet(String heading) {
    text.append(Printable.line(heading)).append('\n');
  }

  /** Adds a line, unless the value is empty. A label that repeats is shown only once. */
  void add(String label, String value) {
    if (!value.isEmpty()) {
      String shown = label.equals(lastLabel) ? "" : label;
      text.append("  ").append(shown).append(" ".repeat(LABEL_WIDTH - shown.length()));
      text.append(Printable.line(value)).append('\n');
      lastLabel = label;
    }
  }

  /** Adds several lines under one label. */
  void add(String label, List<String> values) {
    for (String value : values) {
      add(label, value);
    }
  }

  /** Returns a text after its number, lined up for numbers below 100. */
  static String numbered(int number, String text) {
    return number + (number < 10 ? "  " : " ") + text;
  }

  /** Returns a time as minutes, seconds and hundredths: {@code 1:05.20}. */
  static String time(Duration time) {
    long hundredths = (time.toMillis() + 5) / 10;
    return hundredths / 6000
        + ":"
        + twoDigits(hundredths / 100 % 60)
        + "."
        + twoDigits(hundredths % 100);
  }

  /** Returns {@code 812 bytes} or {@code 12.5 KiB}. */
  static String size(long bytes) {
    return bytes < 1024 ? Words.count(bytes, "byte") : tenths(bytes / 1024.0) + " KiB";
  }

  /** Returns a number that is not negative with one decimal, in any locale. */
  static String tenths(double number) {
    long tenths = Math.round(number * 10);
    return tenths / 10 + "." + tenths % 10;
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
