package org.furkit.engine.chip.opn;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.FmPatch;
import org.furkit.engine.chip.fm.Keyboard;

/** The third FM channel when each operator has its own pitch. One register holds all four keys. */
final class SplitChannel {
  private final Wiring wiring;
  private final Registers registers;
  private final Keyboard keyboard;
  private final OpnVoice whole;
  private final OpnVoice levelGuide;
  private final OperatorVoice[] operators = new OperatorVoice[FmPatch.OPERATORS];
  private final TimerVoice timer;
  private boolean on;
  private int lastPanning = Registers.BOTH_SIDES;

  /** Splits {@code whole}. See {@link #levelGuide} for the other voice. */
  SplitChannel(Wiring wiring, Registers registers, OpnVoice whole, OpnVoice levelGuide) {
    this.wiring = wiring;
    this.registers = registers;
    this.whole = whole;
    this.levelGuide = levelGuide;
    keyboard = wiring.newKeyboard();
    for (int position = 0; position < operators.length; position++) {
      operators[position] = new OperatorVoice(wiring, registers, this, position);
    }
    timer = new TimerVoice(wiring, registers, this);
  }

  /** The voice that plays while the channel is not split. */
  OpnVoice whole() {
    return whole;
  }

  /**
   * The voice whose carriers decide whether a level effect heeds the volume. In Furnace it is the
   * third, even on the YM2610, which splits its second.
   */
  OpnVoice levelGuide() {
    return levelGuide;
  }

  OperatorVoice operator(int position) {
    return operators[position];
  }

  TimerVoice timer() {
    return timer;
  }

  boolean isOn() {
    return on;
  }

  void setOn(boolean nowOn) {
    if (nowOn != on) {
      on = nowOn;
      registers.writeMode(on ? Registers.SPLIT : Registers.WHOLE);
    }
  }

  /** Has every voice of the channel load its instrument again. */
  void forgetPatch() {
    whole.forgetPatch();
    for (OperatorVoice operator : operators) {
      operator.forgetPatch();
    }
  }

  void notePanning(int sides) {
    lastPanning = sides;
  }

  void shareSides(int sides) {
    if (wiring.context().has(CompatFlag.SHARED_EXT_STAT)) {
      for (OperatorVoice operator : operators) {
        operator.assumeSides(sides);
      }
    }
  }

  /** Runs the macros, and lifts the keys of the notes that end or are about to be struck. */
  void beginTick() {
    int keys = 0;
    boolean changed = false;
    for (OperatorVoice operator : operators) {
      operator.runMacros();
      boolean lifted = operator.lift();
      keys |= lifted ? 0 : operator.soundingKey();
      changed |= lifted;
    }
    if (changed) {
      writeKeys(keys);
    }
  }

  /** Writes the pitches and presses the keys. */
  void endTick() {
    int keys = 0;
    int lateKeys = 0;
    int resets = 0;
    boolean changed = timer.isSwitching();
    for (OperatorVoice operator : operators) {
      operator.writeChanges();
      keys |= timer.isSwitching() ? operator.heldKey() : operator.soundingKey();
      changed |= operator.isStruck();
      if (operator.awaitsHardReset()) {
        lateKeys |= operator.soundingKey();
        resets++;
      }
    }
    timer.writeChanges();
    if (changed) {
      pressKeys(keys, lateKeys, resets);
    }
    timer.writeMode();
  }

  /** Follows the refresh of the whole channel, whose levels and sides are not the split one's. */
  void refresh() {
    for (OperatorVoice operator : operators) {
      operator.refresh();
      if (on) {
        operator.rewriteLevel();
      }
    }
    int sides = wiring.model() == Model.YM2608 ? operators[0].sides() : lastPanning;
    registers.sides(Registers.THIRD, whole.patch(), sides);
    timer.refresh();
    if (!on) {
      registers.writeMode(Registers.WHOLE);
    }
  }

  private void pressKeys(int keys, int lateKeys, int resets) {
    if (resets > 0) {
      writeKeys(keys ^ lateKeys);
      keyboard.awaitSilence(resets);
    }
    for (OperatorVoice operator : operators) {
      operator.press();
    }
    writeKeys(keys);
  }

  /** The timer only strikes operators whose keys are up, so it turns them all round. */
  private void writeKeys(int keys) {
    registers.keys(Registers.THIRD, timer.isRunning() ? keys ^ Registers.ALL_KEYS : keys);
  }
}
