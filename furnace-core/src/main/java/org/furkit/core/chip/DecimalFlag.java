package org.furkit.core.chip;

import java.math.BigDecimal;
import java.util.Optional;
import org.furkit.core.model.Flags;

/** A flag that is a number with a fraction. */
public record DecimalFlag(String key, String name, int min, int max, int defaultValue)
    implements Flag {
  /** Returns its value among a chip's flags. A file may hold one that is out of range. */
  public float get(Flags flags) {
    return flags.getFloat(key, defaultValue);
  }

  @Override
  public String defaultText() {
    return Integer.toString(defaultValue);
  }

  @Override
  public String allowed() {
    return min + " to " + max + ", with a fraction";
  }

  @Override
  public Optional<String> parse(String written) {
    BigDecimal value = Numerals.decimal(written);
    boolean fits = value != null && Numerals.isWithin(value, min, max);
    return fits ? Optional.of(written) : Optional.empty();
  }

  @Override
  public String show(String stored) {
    BigDecimal value = Numerals.decimal(stored);
    return value == null ? stored : value.stripTrailingZeros().toPlainString();
  }
}
