package org.furkit.core.sample;

import org.furkit.core.common.Numbers;

/** ADPCM-B and the YMZ280B's ADPCM: a 16-bit level, and a step that each code multiplies. */
final class YamahaAdpcm extends Adpcm {
  private static final int MIN_STEP = 127;
  private static final int MAX_STEP = 24576;
  private static final int UNITY = 256;

  /** What each magnitude multiplies the step by, in 256ths. */
  private final int[] growth;

  /** How much of the level is left after each frame on playback, in 256ths. */
  private final int retention;

  private final int maxDistance;
  private int level;
  private int step = MIN_STEP;

  private YamahaAdpcm(int pageFrames, int[] growth, int retention, int maxDistance) {
    super(Order.HIGH_FIRST, pageFrames);
    this.growth = growth;
    this.retention = retention;
    this.maxDistance = maxDistance;
  }

  static Codec adpcmB() {
    int[] growth = {228, 228, 228, 228, 308, 408, 512, 612};
    return new YamahaAdpcm(512, growth, UNITY, Integer.MAX_VALUE);
  }

  static Codec ymz() {
    int[] growth = {230, 230, 230, 230, 307, 409, 512, 614};
    return new YamahaAdpcm(8, growth, 254, Short.MAX_VALUE);
  }

  @Override
  int choose(int frame) {
    int error = (frame & ~7) - level;
    int distance = signed(signOf(error), error);
    int magnitude = Math.min(4 * distance / step, MAGNITUDE);
    if (distance > Short.MAX_VALUE) {
      // Furnace's arithmetic overflows here: a leap from rail to rail takes the least step.
      magnitude = 4 * (0x10000 - distance) < step ? 0 : MAGNITUDE;
    }
    return signOf(error) | magnitude;
  }

  @Override
  int advance(int code) {
    level = Codec.clamp16(level + signed(code, Math.min(multiplied(code, step), maxDistance)));
    step = Numbers.clamp(step * growth[code & MAGNITUDE] / UNITY, MIN_STEP, MAX_STEP);
    return level;
  }

  @Override
  int play(int code) {
    level = level * retention / UNITY;
    return advance(code);
  }
}
