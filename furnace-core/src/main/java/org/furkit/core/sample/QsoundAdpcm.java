package org.furkit.core.sample;

import java.util.Arrays;
import org.furkit.core.common.Numbers;

/** QSound's ADPCM. A code is a two's-complement number of steps, and 0 goes half a step down. */
final class QsoundAdpcm extends Adpcm {
  private static final int MAX_STEP = 2000;
  private static final int MOST_STEPS_UP = 7;
  private static final int MOST_STEPS_DOWN = 8;

  /** What each code multiplies the step by, in 64ths. */
  private static final int[] GROWTH = {
    58, 58, 58, 58, 77, 102, 128, 154, 154, 154, 128, 102, 77, 58, 58, 58
  };

  private int level;
  private int step = 10;

  QsoundAdpcm() {
    super(Order.HIGH_FIRST, 1);
  }

  /** Going only half of each way dulls the sound, so the encoder follows a brighter signal. */
  @Override
  short[] target(short[] frames, int count) {
    short[] bright = Arrays.copyOf(frames, count);
    TrebleLift.apply(bright);
    return bright;
  }

  /** Goes half of the whole steps that lie between level and frame; an odd one counts downward. */
  @Override
  int choose(int frame) {
    int wholeSteps = Math.abs(frame - level) / step;
    int move =
        frame > level
            ? Math.min(wholeSteps / 2, MOST_STEPS_UP)
            : -Math.min((wholeSteps + 1) / 2, MOST_STEPS_DOWN);
    return move & 0xF;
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
