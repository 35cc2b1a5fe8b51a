package org.furkit.vgm.file.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What is wrong with a file. A fault that comes back is listed once, with its first place. */
final class Problems {
  private final Map<String, String> messages = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();

  static String hex(long number) {
    return "0x" + Long.toHexString(number).toUpperCase(Locale.ROOT);
  }

  void add(String fault) {
    messages.putIfAbsent(fault, fault);
  }

  /**
   * Adds a fault of a command. Its text must not vary with the operands, or the list would grow.
   */
  void add(int offset, String fault) {
    if (!messages.containsKey(fault)) {
      messages.put(fault, "at offset " + hex(offset) + ": " + fault);
    }
  }

  /** Adds a flaw that no player minds. */
  void warn(String flaw) {
    warnings.add(flaw);
  }

  List<String> warnings() {
    return warnings;
  }

  List<String> list() {
    return new ArrayList<>(messages.values());
  }
}
