package org.furkit.engine.chip.opn;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.state.ChipContext;

/**
 * One voice's pitch as a floating-point number: an F-number of 11 bits, and above it a block of 3
 * that is the octave. Outside the linear mode, slides move the F-number and carry into the block.
 */
final class BlockScale extends FrequencyScale {
  private static final int BITS = 11;
  private static final int MAX_F_NUMBER = (1 << BITS) - 1;
  private static final int MAX_BLOCK = 7;
  private static final int MAX_VALUE = MAX_BLOCK << BITS | MAX_F_NUMBER;
  private static final int OCTAVE = 12 * Tuning.STEPS_PER_SEMITONE;
  private static final double LOWEST_TUNING = 400;
  private static final double HIGHEST_TUNING = 500;
  private static final double A_TO_C = StrictMath.pow(2, 0.25);
  private static final int NOT_PAUSED = -1;

  private final ChipContext context;
  private final LivePatch patch;
  private final int detuneWeight;

  /** The F-numbers, an octave apart, between which a note is placed. */
  private final int lowest;

  private final int highest;
  private int afterPause = NOT_PAUSED;

  BlockScale(ChipContext context, LivePatch patch, int clock, double factor, int detuneWeight) {
    super(context.tuning(), clock, factor, detuneWeight, 1);
    this.context = context;
    this.patch = patch;
    this.detuneWeight = detuneWeight;
    double concertPitch = Math.max(LOWEST_TUNING, Math.min(HIGHEST_TUNING, tuning.concertPitch()));
    double noteC = concertPitch * A_TO_C * (factor / clock);
    int octavesDown = 0;
    while ((int) (2 * noteC) >> octavesDown > MAX_F_NUMBER) {
      octavesDown++;
    }
    lowest = (int) noteC >> octavesDown;
    highest = (int) (2 * noteC) >> octavesDown;
  }

  /** Forgets a slide that has stopped for a tick at the end of its octave. */
  void cancelPause() {
    afterPause = NOT_PAUSED;
  }

  @Override
  public int register(Pitch pitch) {
    if (tuning.isLinear()) {
      return Math.min(place(super.register(pitch), pitch.steps()), MAX_VALUE);
    }
    int block = blockOf(pitch.base());
    int number = Math.max(0, detune(numberOf(pitch.base()), pitch, detuneWeight));
    if (number > MAX_F_NUMBER && block < MAX_BLOCK) {
      number >>= MAX_BLOCK - block;
      block = MAX_BLOCK;
    }
    return Math.min(join(block, Math.min(number, MAX_F_NUMBER)), MAX_VALUE);
  }

  @Override
  public boolean slide(Pitch pitch, int step, int targetNote) {
    if (tuning.isLinear()) {
      return super.slide(pitch, step, targetNote);
    }
    int goal = base(targetNote);
    if (afterPause != NOT_PAUSED) {
      return resume(pitch, step, goal);
    }
    int from = pitch.base();
    int moved = goal > from ? Math.min(from + step, goal) : Math.max(from - step, goal);
    int carried = carry(moved);
    if (afterPause != NOT_PAUSED) {
      return false;
    }
    boolean arrived = pitch.approach(goal, step);
    pitch.setBase(carried);
    return arrived;
  }

  @Override
  protected int noteRegister(int steps) {
    return place(super.noteRegister(steps), steps);
  }

  /** Finds the block for a frequency, starting from the octave of its pitch. */
  private int place(int frequency, int steps) {
    if (patch.block() > 0) {
      int fixed = patch.block() - 1;
      return join(fixed, Numbers.clamp(frequency >> fixed, 0, MAX_F_NUMBER));
    }
    int block = Numbers.clamp(steps / OCTAVE, 0, MAX_BLOCK);
    int number = Math.max(0, frequency >> block);
    for (; number > 0 && number < lowest && block > 0; block--) {
      number <<= 1;
    }
    for (; number > highest && block < MAX_BLOCK; block++) {
      number >>= 1;
    }
    return join(block, Math.min(number, MAX_F_NUMBER));
  }

  /** Moves a sliding pitch that has left its octave into the next, or in old songs plans to. */
  private int carry(int value) {
    boolean pauses = context.has(CompatFlag.FB_PORTA_PAUSE);
    int bottom = super.noteRegister(0);
    int top = super.noteRegister(OCTAVE);
    int block = blockOf(value);
    int number = numberOf(value);
    if (number > top && block < MAX_BLOCK) {
      block++;
      if (pauses) {
        afterPause = join(block, bottom);
        return value;
      }
      number >>= 1;
    }
    if (number < bottom && block > 0) {
      block--;
      if (pauses) {
        afterPause = join(block, top - 1);
        return value;
      }
      number <<= 1;
    }
    return number == numberOf(value) && block == blockOf(value) ? value : join(block, number);
  }

  /** Goes on from the next octave's edge; older songs go on from where they were, twice as far. */
  private boolean resume(Pitch pitch, int step, int goal) {
    boolean keepsPitch = context.has(CompatFlag.OLD_OCTAVE_BOUNDARY);
    int block = blockOf(afterPause);
    int number = numberOf(pitch.base());
    int samePitch = join(block, block > blockOf(pitch.base()) ? number >> 1 : number << 1);
    pitch.setBase(keepsPitch ? samePitch : afterPause);
    cancelPause();
    return pitch.approach(goal, keepsPitch ? 2 * step : step);
  }

  private static int join(int block, int number) {
    return block << BITS | number;
  }

  private static int blockOf(int value) {
    return (value & 0xFFFF) >> BITS;
  }

  private static int numberOf(int value) {
    return value & MAX_F_NUMBER;
  }
}
