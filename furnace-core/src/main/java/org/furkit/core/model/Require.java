package org.furkit.core.model;

import java.util.List;
import org.furkit.core.FurnaceException;

/** The range checks of the model's constructors. Each names the value and what it may be. */
final class Require {
  private Require() {}

  static int range(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw outOfRange(what, value, min, max);
    }
    return value;
  }

  /** Apart from {@link #range}, so that Java's quick compiler inlines that. */
  private static FurnaceException outOfRange(String what, int value, int min, int max) {
    return new FurnaceException(what + " is " + value + " but must be from " + min + " to " + max);
  }

  static void finite(String what, float value) {
    if (!Float.isFinite(value)) {
      throw new FurnaceException(what + " is " + value + " but must be a finite number");
    }
  }

  /** Checks the size of a list and returns an immutable copy. */
  static <T> List<T> size(String what, List<T> items, int min, int max) {
    count(what, items.size(), min, max);
    return List.copyOf(items);
  }

  static void count(String what, int count, int min, int max) {
    if (count < min || count > max) {
      String allowed = min == max ? Integer.toString(min) : "from " + min + " to " + max;
      throw new FurnaceException(
          "the number of " + what + " is " + count + " but must be " + allowed);
    }
  }

  /** Checks a table's size and each of its values. */
  static void table(String what, Ints values, int size, int min, int max) {
    if (values.size() != size) {
      count("entries in " + what, values.size(), size, size);
    }
    each(what, values, min, max);
  }

  static void each(String what, Ints values, int min, int max) {
    for (int i = 0; i < values.size(); i++) {
      range(what, values.get(i), min, max);
    }
  }
}
