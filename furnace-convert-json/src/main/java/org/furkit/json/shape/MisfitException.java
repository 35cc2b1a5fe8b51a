package org.furkit.json.shape;

import org.furkit.core.FurnaceException;

/** Thrown by a record's description when one of its parts does not fit the others. */
public final class MisfitException extends FurnaceException {
  private static final long serialVersionUID = 1L;

  private final String path;

  /** Names the part at {@code path}, a JSON Pointer that starts from the record. */
  public MisfitException(String path, String cause) {
    super(cause);
    this.path = path;
  }

  String path() {
    return path;
  }
}
