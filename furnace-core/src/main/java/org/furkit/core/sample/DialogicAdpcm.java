package org.furkit.core.sample;

import org.furkit.core.common.Numbers;

/** VOX and ADPCM-A: a 12-bit level, and a step that walks up and down a table. */
final class DialogicAdpcm extends Adpcm {
  private static final int MIN_LEVEL = -2048;
  private static final int MAX_LEVEL = 2047;
  private static final int CODES = 16;
  private static final int INDEX_BITS = 8;
  private static final int[] ADPCM_A_MOVES = {-1, -1, -1, -1, 2, 5, 7, 9};
  private static final int[] VOX = outcomes(true);
  private static final int[] ADPCM_A = outcomes(false);

  private final boolean saturates;
  private final int[] outcomes;
  private int level;
  private int index = StepTable.FIRST_12_BIT;

  private DialogicAdpcm(int pageFrames, boolean saturates, int[] outcomes) {
    super(Order.HIGH_FIRST, pageFrames);
    this.saturates = saturates;
    this.outcomes = outcomes;
  }

  /** The code of OKI's chips, whose level saturates. */
  static Codec vox() {
    return new DialogicAdpcm(1, true, VOX);
  }

  /** The code of the YM2610, whose level wraps round and whose step grows faster. */
  static Codec adpcmA() {
    return new DialogicAdpcm(512, false, ADPCM_A);
  }

  /** For each index and code: how far the level moves, and in the low bits the next index. */
  private static int[] outcomes(boolean vox) {
    int[] outcomes = new int[(StepTable.LAST_12_BIT + 1) * CODES];
    for (int i = StepTable.FIRST_12_BIT * CODES; i < outcomes.length; i++) {
      int code = i % CODES;
      int step = StepTable.step(i / CODES);
      int next = i / CODES + (vox ? StepTable.move(code) : ADPCM_A_MOVES[code & MAGNITUDE]);
      outcomes[i] =
          signed(code, vox ? summed(code, step) : multiplied(code, step)) << INDEX_BITS
              | Numbers.clamp(next, StepTable.FIRST_12_BIT, StepTable.LAST_12_BIT);
    }
    return outcomes;
  }

  @Override
  int choose(int frame) {
    int error = Math.min((frame + 8) >> 4, MAX_LEVEL) - level;
    int sign = signOf(error);
    int remaining = signed(sign, error);
    int step = StepTable.step(index);
    // Each of these is all ones if its part of the step fits, as branches would be slow.
    int whole = ~(remaining - step) >> 31;
    remaining -= whole & step;
    int half = ~(remaining - (step >> 1)) >> 31;
    remaining -= half & (step >> 1);
    int quarter = ~(remaining - (step >> 2)) >> 31;
    return sign | (whole & 4) | (half & 2) | (quarter & 1);
  }

  @Override
  int advance(int code) {
    int outcome = outcomes[index * CODES + code];
    int moved = level + (outcome >> INDEX_BITS);
    level = saturates ? Numbers.clamp(moved, MIN_LEVEL, MAX_LEVEL) : moved << 20 >> 20;
    index = outcome & ((1 << INDEX_BITS) - 1);
    return level << 4;
  }
}
