package org.furkit.hardware.asm;

import java.util.Map;
import org.furkit.core.model.Bytes;

/** Assembled code, which belongs at the address {@code origin}, and its symbols. */
public record Assembly(int origin, Bytes code, Map<String, Integer> symbols) {
  /** Returns the value of a label or constant. */
  public int symbol(String name) {
    Integer value = symbols.get(name);
    if (value == null) {
      throw new IllegalArgumentException("there is no symbol " + name);
    }
    return value;
  }

  /** Returns the address after the code. */
  public int end() {
    return origin + code.size();
  }
}
