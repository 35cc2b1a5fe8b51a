package org.furkit.vgm.file;

/** How much is left out of a file. */
public enum Economy {
  /** Nothing. */
  NONE,

  /**
   * What no chip would miss, unless a converter or a game's driver relies on it. Each tick keeps a
   * wait of its own, since many of those count waits and not samples.
   */
  CAUTIOUS,

  /** All that a player which follows the specification would not miss. */
  SMALLEST
}
