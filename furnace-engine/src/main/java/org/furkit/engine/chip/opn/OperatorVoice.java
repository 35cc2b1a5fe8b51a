package org.furkit.engine.chip.opn;

import static org.furkit.engine.voice.Quirk.OLD_NOTE_OFF_ENDS_MACROS;

import org.furkit.core.chip.OpnChips;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.chip.fm.LivePatch;

/**
 * One operator of a split channel, with its own pitch, volume and key. It takes its operator from
 * its instrument, and shares the rest of the patch with the other three.
 */
final class OperatorVoice extends OpnVoice {
  private final SplitChannel split;
  private final int position;
  private final int index;
  private final boolean hasMacros;
  private final boolean ownsFeedback;
  private boolean enabled = true;

  OperatorVoice(Wiring wiring, Registers registers, SplitChannel split, int position) {
    super(wiring, registers, Registers.THIRD, split.whole().patch());
    removeQuirk(OLD_NOTE_OFF_ENDS_MACROS);
    this.split = split;
    this.position = position;
    index = LivePatch.indexOf(position);
    hasMacros = !OpnChips.NO_OPERATOR_MACROS.get(context.flags());
    ownsFeedback = position == 0 || OpnChips.FEEDBACK_FROM_ALL.get(context.flags());
  }

  @Override
  public void selectInstrument(int number) {
    super.selectInstrument(number);
    split.whole().followInstrument(number);
  }

  @Override
  public void releaseNote() {
    if (hasMacros) {
      super.releaseNote();
    }
  }

  /** An operator's channel reaches a bank only through the YM2612's controls. */
  @Override
  public void setSampleBank(int bank) {}

  @Override
  public void setPanning(int left, int right) {
    super.setPanning(left, right);
    split.notePanning(sides);
  }

  @Override
  public void effectAfterNote(int code, int value) {
    if (code == ALGORITHM_EFFECT) {
      setAlgorithm(value & 7, false);
    } else {
      super.effectAfterNote(code, value);
    }
  }

  @Override
  public void setVolume(int level) {
    super.setVolume(level);
    writeLevel(index, true);
  }

  @Override
  public void refresh() {
    instrumentChanged = true;
    if (active) {
      keyOn = true;
      pitch.setChanged(true);
    }
  }

  /** Only Furnace's YM2612 spares the pitch writes of the ticks in which nothing has moved it. */
  @Override
  protected void writeChanges() {
    if (wiring.model() == Model.YM2612 ? pitch.takeChange() : pitch.isChanged()) {
      registers.splitFrequency(position, pitch.register());
    }
  }

  @Override
  protected void beginMacros() {
    if (hasMacros) {
      startMacros();
    }
  }

  @Override
  protected void loadInstrument() {
    instrumentChanged = false;
    FmPatch source = instrument().fm();
    int feedback = ownsFeedback ? source.feedback() : patch.feedback();
    patch.loadChannel(source);
    patch.setFeedback(feedback);
    patch.loadOperator(index, source.operators().get(index));
    enabled = patch.isEnabled(index);
    writeLevel(index, true);
    registers.operator(channel, patch, index);
    registers.algorithm(channel, patch, sides);
    registers.sensitivity(channel, patch, sides);
  }

  @Override
  protected void restoreLevels() {
    if (!patch.isEnabled(index)) {
      writeLevel(index, true);
    }
  }

  @Override
  protected void outVolumeChanged() {
    writeLevel(index);
  }

  /** The volume applies to a modulator too, and macros move even a disabled operator's level. */
  @Override
  protected void writeLevel(int operator) {
    registers.level(channel, operator, level(operator, true));
  }

  /** Furnace gives each operator the volume of the voice whose position is its index. */
  @Override
  protected void writeLevels() {
    for (int operator = 0; operator < FmPatch.OPERATORS; operator++) {
      split.operator(operator).writeLevel(operator, true);
    }
  }

  @Override
  protected boolean levelEffectFollowsVolume(int operator) {
    return split.levelGuide().followsVolume(operator);
  }

  @Override
  public void applyOperatorMacro(int operator, OperatorParameter parameter, int value) {
    if (operator == index) {
      super.applyOperatorMacro(operator, parameter, value);
    }
  }

  @Override
  protected boolean ownsFeedback() {
    return ownsFeedback;
  }

  @Override
  protected void setSides(int newSides) {
    super.setSides(newSides);
    split.shareSides(newSides);
  }

  @Override
  boolean isWholeChannel() {
    return false;
  }

  int sides() {
    return sides;
  }

  void assumeSides(int newSides) {
    sides = newSides;
  }

  void rewriteLevel() {
    writeLevel(index, true);
  }

  /** This operator's key bit if a note holds it, even one whose instrument disables it. */
  int heldKey() {
    return active ? 1 << position : 0;
  }

  /** This operator's key bit if it is to be down. */
  int soundingKey() {
    return enabled ? heldKey() : 0;
  }

  boolean isStruck() {
    return keyOn;
  }

  boolean awaitsHardReset() {
    return keyOn && hardReset;
  }

  /** Returns whether the key has to go up. Furnace hastens the operator at this index. */
  boolean lift() {
    boolean lifted = keyOn || keyOff;
    keyOff = false;
    if (awaitsHardReset()) {
      registers.hastenRelease(channel, position);
    }
    return lifted;
  }

  /** Notes that the key is about to go down. */
  void press() {
    if (awaitsHardReset()) {
      registers.restoreRelease(channel, patch, position);
    }
    keyOn = false;
  }
}
