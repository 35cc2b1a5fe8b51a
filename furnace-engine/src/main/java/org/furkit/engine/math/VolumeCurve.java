package org.furkit.engine.math;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;

/** How two volumes on one scale, such as a channel's and a macro's, combine into one. */
public enum VolumeCurve {
  /** For a chip whose steps are equal in amplitude: the volumes multiply. */
  LINEAR,
  /** The same, rounded up. */
  LINEAR_ROUNDED_UP,
  /** For a chip whose steps are equal in decibels: the attenuations add. */
  LOGARITHMIC;

  /** The linear curve that a song asks for. */
  public static VolumeCurve linear(Compatibility song) {
    return song.has(CompatFlag.CEIL_VOLUME_SCALING) ? LINEAR_ROUNDED_UP : LINEAR;
  }

  /** Combines two volumes that are at their loudest at {@code max}. */
  public int apply(int first, int second, int max) {
    if (this == LOGARITHMIC) {
      return Numbers.clamp(first + second - max, 0, max);
    }
    return (first * second + (this == LINEAR_ROUNDED_UP ? max - 1 : 0)) / max;
  }
}
