package org.furkit.engine.chip.opn;

/** The channels that a song has for a chip's third FM channel. */
public enum Layout {
  /** One, like the others. */
  PLAIN,
  /** One for each operator: Furnace's extended channel 3. */
  SPLIT,
  /** One for each operator, and one more for the timer that strikes them all. */
  CSM
}
