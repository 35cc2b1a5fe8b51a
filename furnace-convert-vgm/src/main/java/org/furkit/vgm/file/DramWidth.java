package org.furkit.vgm.file;

/** The DRAM from which a YM2608 is made to play. */
public enum DramWidth {
  /** Whatever memory the log names. */
  AS_LOGGED,
  EIGHT_BITS,
  ONE_BIT
}
