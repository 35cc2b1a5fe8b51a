package org.furkit.json.io;

import java.io.IOException;

/** A fault in a JSON document. The message holds the line, the path and the cause. */
public final class InvalidJsonException extends IOException {
  private static final long serialVersionUID = 1L;

  InvalidJsonException(int line, String path, String cause) {
    super(describe(line, path, cause));
  }

  /** Words a fault or a warning. */
  static String describe(int line, String path, String cause) {
    return "line "
        + line
        + (path.isEmpty() ? "" : ", at " + Quoting.printable(path))
        + ": "
        + Quoting.printable(cause);
  }
}
