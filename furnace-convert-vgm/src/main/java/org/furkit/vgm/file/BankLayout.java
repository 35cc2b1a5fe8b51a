package org.furkit.vgm.file;

/** How the samples that streams play are laid out in a file. */
public enum BankLayout {
  /** A data block for each sample, and one more for all copies at a lower volume. */
  BLOCK_PER_SAMPLE,

  /** One data block, for a player that holds few. */
  ONE_BLOCK,

  /**
   * One data block with a copy for each rate and start, for a converter that knows a sample by its
   * offset and gives it one pitch.
   */
  COPY_PER_RATE
}
