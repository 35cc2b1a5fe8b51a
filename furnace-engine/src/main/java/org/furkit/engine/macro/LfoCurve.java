package org.furkit.engine.macro;

import org.furkit.core.model.Macro;

/** A low-frequency oscillator. */
final class LfoCurve extends Curve {
  private static final int CYCLE = 1024;

  private final Macro.Lfo lfo;
  private int phase;

  LfoCurve(Macro macro) {
    super(macro);
    lfo = macro.lfo();
  }

  @Override
  void rewind() {
    phase = lfo.phase();
  }

  @Override
  int step(boolean released) {
    phase = (phase + lfo.speed()) & (CYCLE - 1);
    boolean secondHalf = phase >= CYCLE / 2;
    int height =
        switch (lfo.shape() & 3) {
          case Macro.Lfo.TRIANGLE -> (secondHalf ? CYCLE - 1 - phase : phase) / 2;
          case Macro.Lfo.SAW -> phase / 4;
          case Macro.Lfo.PULSE -> secondHalf ? PEAK : 0;
          default -> 0;
        };
    return scale(height, lfo.bottom(), lfo.top());
  }
}
