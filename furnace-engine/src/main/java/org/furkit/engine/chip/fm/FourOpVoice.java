package org.furkit.engine.chip.fm;

import static org.furkit.core.model.FmPatch.OPERATORS;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.engine.chip.fm.FourOpRegisters.ALL_KEYS;
import static org.furkit.engine.chip.fm.FourOpRegisters.BOTH_SIDES;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.math.Digits;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** A channel of OPM or OPN: four operators in one of eight algorithms, each with its own key. */
public abstract class FourOpVoice extends ChipVoice implements FmChannel {
  /** The effect that each family gives to the one operator parameter that only it has. */
  protected static final int OWN_PARAMETER_EFFECT = 0x55;

  protected static final int ALGORITHM_EFFECT = 0x61;

  private static final int DETUNE_EFFECT = 0x53;
  private static final int RATE_SCALING_EFFECT = 0x54;
  private static final int SUSTAIN_RATES_EFFECT = 0x5B;
  private static final int KEY_MASK_EFFECT = 0x60;
  private static final int FMS_EFFECT = 0x62;
  private static final int AMS_EFFECT = 0x63;
  private static final MacroTarget KEY_MASK_MACRO = MacroTarget.EX4;

  /** For each algorithm, a bit at the index of each operator that is heard. */
  private static final int[] CARRIERS = {8, 8, 8, 8, 0b1100, 0b1110, 0b1110, 0b1111};

  protected final LivePatch patch;
  protected final int channel;
  protected int sides = BOTH_SIDES;
  protected boolean hardReset;
  private final FourOpRegisters registers;
  private final OperatorEffects effects;
  private final FmVolume levels;
  private int keyMask = ALL_KEYS;
  private boolean keyMaskChanged;

  protected FourOpVoice(
      ChipContext context,
      PitchScale scale,
      LivePatch patch,
      FourOpRegisters registers,
      OperatorEffects effects,
      int channel) {
    super(context, scale, FourOpRegisters.SILENT);
    addQuirks(Quirk.keyed());
    levels = new FmVolume(context.logVolumeUnlessOld(), maxVolume());
    this.patch = patch;
    this.registers = registers;
    this.effects = effects;
    this.channel = channel;
  }

  /** The operator effects of a family, given the parameter that only it has. */
  protected static OperatorEffects effectsWith(OperatorParameter own) {
    return new OperatorEffects(OPERATORS, OperatorParameter.ATTACK_RATE.max())
        .with(DETUNE_EFFECT, OperatorParameter.DETUNE)
        .with(RATE_SCALING_EFFECT, OperatorParameter.RATE_SCALING)
        .with(OWN_PARAMETER_EFFECT, own)
        .withRates(SUSTAIN_RATES_EFFECT, OperatorParameter.SUSTAIN_RATE);
  }

  @Override
  public void noteOn(int note) {
    beginMacros();
    restoreVolume();
    if (instrumentChanged) {
      loadInstrument();
    } else {
      restoreLevels();
    }
    playNote(note);
    pressKey();
  }

  /** A new instrument takes effect without a key-on. */
  @Override
  public void legato(int note) {
    if (instrumentChanged) {
      loadInstrument();
    }
    pitch.sound(note);
  }

  @Override
  public void effectBeforeNote(int code, int value) {
    if (code == HARD_RESET_EFFECT) {
      hardReset = value != 0;
    }
  }

  @Override
  public void effectAfterNote(int code, int value) {
    switch (code) {
      case FEEDBACK_EFFECT -> setFeedback(value & 7);
      case ALGORITHM_EFFECT -> setAlgorithm(value & 7, true);
      case FMS_EFFECT -> setSensitivity(value & 7, patch.ams());
      case AMS_EFFECT -> setSensitivity(patch.fms(), value & 3);
      case KEY_MASK_EFFECT -> changeKeyMask(Digits.x(value), value & ALL_KEYS);
      // Furnace gives every operator the highest detune when asked to set them all.
      case DETUNE_EFFECT ->
          effects.apply(code, Digits.x(value) == 0 ? OperatorParameter.DETUNE.max() : value, this);
      default -> effects.apply(code, value, this);
    }
  }

  @Override
  public void refresh() {
    writePatch(registers, channel);
    if (restrikesAfterSeek()) {
      keyOn = true;
      pitch.setChanged(true);
    }
  }

  /** Whether an operator's level follows the channel's volume. */
  public final boolean followsVolume(int index) {
    return patch.followsVolume(index, isCarrier(index));
  }

  /** Writes the pitch, and strikes the note unless that has to wait for a hard reset. */
  @Override
  protected void writeChanges() {
    if (pitch.takeChange()) {
      writePitch();
    }
    if (!hardReset && (keyOn || keyMaskChanged)) {
      pressKeys();
    }
  }

  protected void writePitch() {
    registers.frequency(channel, pitch.register());
  }

  protected void beginMacros() {
    startMacros();
  }

  /** Copies the instrument's patch and sets all its registers. */
  protected void loadInstrument() {
    instrumentChanged = false;
    patch.load(instrument().fm());
    keyMask = 0;
    for (int position = 0; position < OPERATORS; position++) {
      keyMask |= patch.isEnabled(LivePatch.indexOf(position)) ? 1 << position : 0;
    }
    writePatch(registers, channel);
  }

  /** Prepares a note of the same instrument. One that interrupts another keeps its levels. */
  protected void restoreLevels() {
    for (int index = 0; index < OPERATORS; index++) {
      if (!patch.isEnabled(index) || (!active && followsVolume(index))) {
        writeLevel(index);
      }
    }
  }

  protected boolean restrikesAfterSeek() {
    return active;
  }

  @Override
  protected void outVolumeChanged() {
    writeLevels();
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return levels.scale(volume, macroValue);
  }

  /** Applies the usual macros, then the channel's, and last the operators'. */
  @Override
  protected final void applyMacros() {
    super.applyMacros();
    applyChannelMacros();
    applyOperatorMacros(macros);
  }

  /** Applies the macros for what the operators have in common, such as the algorithm. */
  protected void applyChannelMacros() {
    if (macros.stepped(MacroTarget.PAN_LEFT) || macros.stepped(MacroTarget.PAN_RIGHT)) {
      applyPanMacros();
    }
    if (macros.stepped(MacroTarget.ALGORITHM)) {
      boolean relevel = !context.has(CompatFlag.ALG_MACRO_BEHAVIOR);
      setAlgorithm(macros.value(MacroTarget.ALGORITHM), relevel);
    }
    if (macros.stepped(MacroTarget.FEEDBACK) && ownsFeedback()) {
      setFeedback(macros.value(MacroTarget.FEEDBACK));
    }
    if (macros.stepped(MacroTarget.FMS) || macros.stepped(MacroTarget.AMS)) {
      setSensitivity(
          macros.valueOr(MacroTarget.FMS, patch.fms()),
          macros.valueOr(MacroTarget.AMS, patch.ams()));
    }
    if (macros.stepped(KEY_MASK_MACRO) && active) {
      changeKeyMask(0, macros.value(KEY_MASK_MACRO) & ALL_KEYS);
    }
  }

  protected void applyPanMacros() {
    if (macros.stepped(MacroTarget.PAN_LEFT)) {
      setSides(macros.value(MacroTarget.PAN_LEFT) & BOTH_SIDES);
    }
  }

  /** Whether the instrument's feedback and its macro count. */
  protected boolean ownsFeedback() {
    return true;
  }

  protected void setSides(int newSides) {
    sides = newSides;
    registers.sides(channel, patch, sides);
  }

  protected final void setAlgorithm(int algorithm, boolean relevel) {
    patch.setAlgorithm(algorithm);
    registers.algorithm(channel, patch, sides);
    if (relevel) {
      writeLevels();
    }
  }

  @Override
  public final int operatorCount() {
    return OPERATORS;
  }

  @Override
  public void applyOperatorMacro(int index, OperatorParameter parameter, int value) {
    setOperator(index, parameter, value);
  }

  @Override
  public void applyOperatorEffect(int position, OperatorParameter parameter, int value) {
    setOperator(LivePatch.indexOf(position), parameter, value);
    if (parameter == TOTAL_LEVEL) {
      writeLevel(LivePatch.indexOf(position), levelEffectFollowsVolume(position));
    }
  }

  /** Furnace takes the position for an index here, which swaps the roles of operators 2 and 3. */
  protected boolean levelEffectFollowsVolume(int position) {
    return followsVolume(position);
  }

  private void setOperator(int index, OperatorParameter parameter, int value) {
    patch.set(index, parameter, value);
    if (parameter == TOTAL_LEVEL) {
      writeLevel(index);
    } else {
      registers.parameter(channel, patch, index, parameter);
    }
  }

  protected void writeLevels() {
    for (int index = 0; index < OPERATORS; index++) {
      writeLevel(index);
    }
  }

  /** Sets all the patch's registers, on any channel. */
  protected final void writePatch(FourOpRegisters chip, int target) {
    for (int index = 0; index < OPERATORS; index++) {
      chip.level(target, index, levelIfEnabled(index, followsVolume(index)));
      chip.operator(target, patch, index);
    }
    chip.algorithm(target, patch, sides);
    chip.sensitivity(target, patch, sides);
  }

  protected final void writeLevel(int index, boolean scaled) {
    registers.level(channel, index, levelIfEnabled(index, scaled));
  }

  protected void writeLevel(int index) {
    writeLevel(index, followsVolume(index));
  }

  /** An operator's total level, whether it is enabled or not. */
  protected final int level(int index, boolean scaled) {
    int level = patch.get(index, TOTAL_LEVEL);
    return scaled ? levels.attenuate(level, outVolume) : level;
  }

  protected final boolean isCarrier(int index) {
    return (CARRIERS[patch.algorithm() & 7] >> index & 1) != 0;
  }

  /** Whether the voice has a key or a pitch to write. */
  final boolean isDue() {
    return hasChanges() || keyMaskChanged;
  }

  /** Ends the old note, and returns whether the new one is to wait for a hard reset. */
  final boolean liftKeys() {
    if (keyOn || keyOff) {
      registers.keys(channel, 0);
      keyOff = false;
    }
    if (!keyOn || !hardReset) {
      return false;
    }
    for (int index = 0; index < OPERATORS; index++) {
      registers.hastenRelease(channel, index);
    }
    return true;
  }

  final void finishHardReset() {
    if (hardReset && (keyOn || keyMaskChanged)) {
      for (int index = 0; index < OPERATORS; index++) {
        registers.restoreRelease(channel, patch, index);
      }
      pressKeys();
    }
  }

  private int levelIfEnabled(int index, boolean scaled) {
    return patch.isEnabled(index) ? level(index, scaled) : FourOpRegisters.SILENT;
  }

  private void pressKeys() {
    registers.keys(channel, keyMask);
    keyOn = false;
    keyMaskChanged = false;
  }

  /** Switches one operator, counted from 1, or for any other number sets the whole mask. */
  private void changeKeyMask(int operator, int value) {
    if (operator >= 1 && operator <= OPERATORS) {
      int bit = 1 << (operator - 1);
      keyMask = value == 0 ? keyMask & ~bit : keyMask | bit;
    } else {
      keyMask = value;
    }
    keyMaskChanged |= active;
  }

  private void setFeedback(int feedback) {
    patch.setFeedback(feedback);
    registers.algorithm(channel, patch, sides);
  }

  private void setSensitivity(int fms, int ams) {
    patch.setFms(fms);
    patch.setAms(ams);
    registers.sensitivity(channel, patch, sides);
  }
}
