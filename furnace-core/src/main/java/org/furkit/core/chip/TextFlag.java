package org.furkit.core.chip;

import java.util.Optional;

/** A flag that is free text. */
public record TextFlag(String key, String name, String defaultText) implements Flag {
  @Override
  public String allowed() {
    return "any text";
  }

  @Override
  public Optional<String> parse(String written) {
    return Optional.of(written);
  }
}
