package org.furkit.engine.macro;

import org.furkit.core.model.Macro;

/** The values that a macro yields, step by step. {@link MacroPlayer} decides when a step is due. */
abstract sealed class Curve permits SequenceCurve, EnvelopeCurve, LfoCurve {
  /** The height at which an envelope or an LFO peaks. */
  static final int PEAK = 255;

  /** A {@link #pause} that is left to the macro's speed. */
  static final int USUAL_PAUSE = Integer.MIN_VALUE;

  final Macro macro;

  /** Whether the last step was the final one. */
  boolean ended;

  /** Whether each further step is like the last, until the note is released. */
  boolean holds;

  /** The ticks to wait after the last step. */
  int pause = USUAL_PAUSE;

  Curve(Macro macro) {
    this.macro = macro;
  }

  /** Makes the curve of a macro. One that {@code lingers} repeats its last value for ever. */
  static Curve of(Macro macro, boolean lingers) {
    return switch (macro.kind()) {
      case SEQUENCE -> new SequenceCurve(macro, lingers);
      case ADSR -> new EnvelopeCurve(macro, lingers);
      case LFO -> new LfoCurve(macro);
    };
  }

  abstract void rewind();

  /** Takes a step and returns its value. */
  abstract int step(boolean released);

  /** Answers the note's release, and returns whether the next step is due at once. */
  boolean release() {
    return false;
  }

  /** Maps a height from 0 to {@link #PEAK} onto a range, which may be upside down. */
  static int scale(int height, int bottom, int top) {
    return top > bottom
        ? bottom + (((top - bottom + 1) * height) >> 8)
        : top + (((bottom - top + 1) * (PEAK - height)) >> 8);
  }
}
