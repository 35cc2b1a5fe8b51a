package org.furkit.core.sample;

import org.furkit.core.common.Numbers;

/** QSound's ADPCM. A code is a two's-complement number of steps, and 0 goes half a step down. */
final class QsoundAdpcm extends Adpcm {
  private static final int MAX_STEP = 2000;

  /** What each code multiplies the step by, in 64ths. */
  private static final int[] GROWTH = {
    58, 58, 58, 58, 77, 102, 128, 154, 154, 154, 128, 102, 77, 58, 58, 58
  };

  private int level;
  private int step = 10;
  private int previousFrame;
  private int treble;

  QsoundAdpcm() {
    super(Order.HIGH_FIRST, 1);
  }

  @Override
  int choose(int frame) {
    // The encoder aims for half of each error, which dulls the sound, so it lifts the treble first.
    treble = (treble >> 2) + frame - previousFrame;
    previousFrame = frame;
    int error = Codec.clamp16(frame + (treble >> 1)) - level;
    return Numbers.clamp((error / step) >> 1, -8, 7) & 0xF;
  }

  @Override
  int advance(int code) {
    int steps = code << 28 >> 28;
    int distance = Math.abs(steps) * step + step / 2;
    level = Codec.clamp16(steps > 0 ? level + distance : level - distance);
    step = Numbers.clamp(step * GROWTH[code] / 64, 1, MAX_STEP);
    return level;
  }
}
