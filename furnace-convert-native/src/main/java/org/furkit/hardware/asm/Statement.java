package org.furkit.hardware.asm;

/** A line's first word, and the rest of it without spaces. */
record Statement(String word, String operands) {
  static Statement of(String text) {
    String[] parts = text.split(" ", 2);
    return new Statement(parts[0], parts.length == 1 ? "" : parts[1].replace(" ", ""));
  }
}
