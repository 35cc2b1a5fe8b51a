package org.furkit.web.jdk;

import java.util.ArrayList;
import java.util.List;

/** Stands in for {@code java.util.StringJoiner}. */
public final class StringJoiner {
  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private final List<String> parts = new ArrayList<>();
  private String emptyValue;

  public StringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    emptyValue = this.prefix + this.suffix;
  }

  public StringJoiner setEmptyValue(CharSequence value) {
    emptyValue = value.toString();
    return this;
  }

  public StringJoiner add(CharSequence part) {
    parts.add(String.valueOf(part));
    return this;
  }

  public int length() {
    return toString().length();
  }

  @Override
  public String toString() {
    return parts.isEmpty() ? emptyValue : prefix + String.join(delimiter, parts) + suffix;
  }
}
