package org.furkit.engine.chip.fm;

import org.furkit.engine.math.VolumeCurve;

/**
 * How a channel's volume, its macro and an operator's level combine, where all run up to {@code
 * max}.
 */
public record FmVolume(VolumeCurve curve, int max) {
  /** A volume under a step of the volume macro. */
  public int scale(int volume, int macroValue) {
    return curve.apply(volume, Math.min(max, macroValue), max);
  }

  /** An operator's total level, which counts down from the loudest, under a volume. */
  public int attenuate(int totalLevel, int volume) {
    return max - curve.apply(max - totalLevel, volume & max, max);
  }
}
