package org.furkit.engine.macro;

import org.furkit.core.model.Macro;

/** An ADSR envelope. */
final class EnvelopeCurve extends Curve {
  private enum Stage {
    ATTACK,
    DECAY,
    SUSTAIN,
    RELEASE,
    SILENT
  }

  private final Macro.Adsr adsr;
  private final boolean lingers;
  private Stage stage = Stage.ATTACK;
  private int height;

  EnvelopeCurve(Macro macro, boolean lingers) {
    super(macro);
    adsr = macro.adsr();
    this.lingers = lingers;
  }

  @Override
  void rewind() {
    stage = Stage.ATTACK;
    height = 0;
    ended = false;
  }

  @Override
  int step(boolean released) {
    pause = USUAL_PAUSE;
    switch (stage) {
      case ATTACK -> attack();
      case DECAY -> decay();
      case SUSTAIN -> fade(adsr.sustainDecay());
      case RELEASE -> fade(adsr.release());
      case SILENT -> ended = !lingers;
    }
    return scale(height, adsr.bottom(), adsr.top());
  }

  @Override
  boolean release() {
    boolean held = stage.compareTo(Stage.RELEASE) < 0;
    if (held) {
      stage = Stage.RELEASE;
    }
    return held;
  }

  private void attack() {
    height += adsr.attack();
    if (height > PEAK) {
      enter(Stage.DECAY, PEAK, adsr.hold());
    }
  }

  private void decay() {
    height -= adsr.decay();
    if (height <= adsr.sustainLevel()) {
      enter(Stage.SUSTAIN, adsr.sustainLevel(), adsr.sustainTime());
    }
  }

  private void fade(int rate) {
    height -= rate;
    if (height < 0) {
      enter(Stage.SILENT, 0, USUAL_PAUSE);
    }
  }

  private void enter(Stage next, int startHeight, int ticksToWait) {
    stage = next;
    height = startHeight;
    pause = ticksToWait;
  }
}
