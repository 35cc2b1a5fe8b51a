package org.furkit.vgm;

/** The game drivers, converters and hardware players to which a file can be fitted. */
public enum VgmTarget {
  /** SGDK's converters for the Mega Drive's XGM and XGM2 drivers. */
  SGDK,
  /** PSGlib's vgm2psg, for the Master System and Game Gear. */
  PSGLIB,
  /** advgm, which plays Game Boy music on the Game Boy Advance, as in Butano. */
  ADVGM,
  /** GB Studio's sound effects. */
  GB_STUDIO,
  /** The VGM player of the MSXgl game library. */
  MSXGL,
  /** VGMPlay for MSX. */
  VGMPLAY_MSX,
  /** The MegaGRRL hardware player. */
  MEGAGRRL
}
