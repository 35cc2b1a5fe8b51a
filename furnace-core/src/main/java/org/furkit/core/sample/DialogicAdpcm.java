package org.furkit.core.sample;

import org.furkit.core.common.Numbers;

/** VOX and ADPCM-A: a 12-bit level, and a step that walks up and down a table. */
abstract class DialogicAdpcm extends Adpcm {
  private static final int MIN_LEVEL = -2048;
  private static final int MAX_LEVEL = 2047;

  private int level;
  private int index = StepTable.FIRST_12_BIT;

  private DialogicAdpcm(int pageFrames) {
    super(Order.HIGH_FIRST, pageFrames);
  }

  abstract int nextLevel(int level, int code, int step);

  abstract int indexMove(int code);

  @Override
  final int choose(int frame) {
    int error = Math.min((frame + 8) >> 4, MAX_LEVEL) - level;
    int sign = signOf(error);
    int remaining = signed(sign, error);
    int step = StepTable.step(index);
    int magnitude = 0;
    for (int shift = 0; shift < 3; shift++) {
      int part = step >> shift;
      int fits = (part - remaining - 1) >>> 31;
      magnitude = 2 * magnitude + fits;
      remaining -= fits * part;
    }
    return sign | magnitude;
  }

  @Override
  final int advance(int code) {
    level = nextLevel(level, code, StepTable.step(index));
    index = Numbers.clamp(index + indexMove(code), StepTable.FIRST_12_BIT, StepTable.LAST_12_BIT);
    return level << 4;
  }

  /** The code of OKI's chips, whose level saturates. */
  static final class Vox extends DialogicAdpcm {
    Vox() {
      super(1);
    }

    @Override
    int nextLevel(int level, int code, int step) {
      return Numbers.clamp(level + signed(code, summed(code, step)), MIN_LEVEL, MAX_LEVEL);
    }

    @Override
    int indexMove(int code) {
      return StepTable.move(code);
    }
  }

  /** The code of the YM2610, whose level wraps round and whose step grows faster. */
  static final class AdpcmA extends DialogicAdpcm {
    private static final int[] MOVES = {-1, -1, -1, -1, 2, 5, 7, 9};

    AdpcmA() {
      super(512);
    }

    @Override
    int nextLevel(int level, int code, int step) {
      return (level + signed(code, multiplied(code, step))) << 20 >> 20;
    }

    @Override
    int indexMove(int code) {
      return MOVES[code & MAGNITUDE];
    }
  }
}
