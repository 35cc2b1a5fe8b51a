package org.furkit.core.chip;

import java.util.List;
import java.util.Optional;

/**
 * One setting of a chip. Files store its value as text under its key; each kind of flag has a
 * {@code get} that reads it as Furnace does.
 */
public sealed interface Flag permits BooleanFlag, ChoiceFlag, DecimalFlag, NumberFlag, TextFlag {
  /** Returns Furnace's key, such as {@code clockSel}. */
  String key();

  /** Returns what it sets, such as "clock". */
  String name();

  /** Returns the value that counts when the key is missing, as a file would store it. */
  String defaultText();

  /** Returns the values that it takes, in words, such as "0 to 15". */
  String allowed();

  /** Returns the names that stand for its values. */
  default List<String> valueNames() {
    return List.of();
  }

  /**
   * Returns the text to store for what a person wrote, or nothing if that is no value of this flag.
   * Text that Furnace reads at its face value stays as it is.
   */
  Optional<String> parse(String written);

  /** Returns a stored value for people, by its name if it has one. Other text stays as it is. */
  default String show(String stored) {
    return stored;
  }

  /** Tells whether a stored value only states the default. */
  default boolean isDefault(String stored) {
    return show(stored).equals(show(defaultText()));
  }
}
