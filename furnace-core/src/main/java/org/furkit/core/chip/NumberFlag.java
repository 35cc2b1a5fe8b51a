package org.furkit.core.chip;

import java.util.Optional;
import org.furkit.core.model.Flags;

/**
 * A flag that is a whole number.
 *
 * @param hertz whether it is a frequency, which may be written like {@code 2MHz}
 * @param zeroIsOff whether it also takes 0, below its range, for "none"
 */
public record NumberFlag(
    String key, String name, int min, int max, int defaultValue, boolean hertz, boolean zeroIsOff)
    implements Flag {
  static NumberFlag of(String key, String name, int min, int max, int defaultValue) {
    return new NumberFlag(key, name, min, max, defaultValue, false, false);
  }

  static NumberFlag frequency(String key, String name, int min, int max, int defaultValue) {
    return new NumberFlag(key, name, min, max, defaultValue, true, defaultValue == 0);
  }

  /** Returns its value among a chip's flags. A file may hold one that is out of range. */
  public int get(Flags flags) {
    return flags.getInt(key, defaultValue);
  }

  @Override
  public String defaultText() {
    return Integer.toString(defaultValue);
  }

  @Override
  public String allowed() {
    return text(min) + " to " + text(max) + (zeroIsOff ? ", or 0 for none" : "");
  }

  @Override
  public Optional<String> parse(String written) {
    String number = hertz ? Numerals.withoutHertz(written) : written;
    Optional<String> off = zeroIsOff ? Numerals.wholeText(number, 0, 0) : Optional.empty();
    return off.isPresent() ? off : Numerals.wholeText(number, min, max);
  }

  @Override
  public String show(String stored) {
    Integer value = Numerals.plain(stored);
    if (value == null) {
      return stored;
    }
    return zeroIsOff && value == 0 ? "none" : text(value);
  }

  private String text(int value) {
    return hertz ? Numerals.hertz(value) : Integer.toString(value);
  }
}
