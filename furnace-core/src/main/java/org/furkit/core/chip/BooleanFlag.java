package org.furkit.core.chip;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.furkit.core.model.Flags;

/** A flag that is on or off. */
public record BooleanFlag(String key, String name, boolean defaultValue) implements Flag {
  static BooleanFlag off(String key, String name) {
    return new BooleanFlag(key, name, false);
  }

  static BooleanFlag on(String key, String name) {
    return new BooleanFlag(key, name, true);
  }

  /** Tells whether it is on among a chip's flags. */
  public boolean get(Flags flags) {
    return flags.getBoolean(key, defaultValue);
  }

  @Override
  public String defaultText() {
    return Boolean.toString(defaultValue);
  }

  @Override
  public String allowed() {
    return "true or false";
  }

  @Override
  public List<String> valueNames() {
    return List.of("true", "false");
  }

  @Override
  public Optional<String> parse(String written) {
    String name = written.toLowerCase(Locale.ROOT);
    return valueNames().contains(name) ? Optional.of(name) : Numerals.wholeText(written, 0, 1);
  }

  @Override
  public String show(String stored) {
    return switch (stored) {
      case "0" -> "false";
      case "1" -> "true";
      default -> stored;
    };
  }
}
