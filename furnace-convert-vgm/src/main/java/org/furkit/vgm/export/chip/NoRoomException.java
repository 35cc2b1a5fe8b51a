package org.furkit.vgm.export.chip;

import org.furkit.vgm.file.VgmChip;

/** Thrown by an adapter, before it has added anything to the log, when its chip does not fit. */
public final class NoRoomException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The file holds as many chips of this kind as it can. */
  NoRoomException(VgmChip kind) {
    this("VGM holds at most " + (kind.maxCount() == 1 ? "one " : "two ") + kind.title());
  }

  /** The chip does not fit, for a reason that completes "left out: ". */
  NoRoomException(String reason) {
    super(reason, null, false, false);
  }
}
