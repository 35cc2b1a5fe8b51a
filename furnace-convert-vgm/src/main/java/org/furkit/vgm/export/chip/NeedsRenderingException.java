package org.furkit.vgm.export.chip;

/** Abandons an export with streams, since the song turns out to need plain writes. */
public final class NeedsRenderingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NeedsRenderingException() {
    super(null, null, false, false);
  }
}
