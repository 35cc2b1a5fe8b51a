package org.furkit.engine.chip.fm;

import org.furkit.core.model.FmPatch;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.math.VolumeCurve;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.KeyedVoice;

/** A channel of any FM chip: a patch that macros and effects change, and a key. */
public abstract class FmVoice extends KeyedVoice {
  /** The effect that silences a note's envelopes before the next one strikes. */
  protected static final int HARD_RESET_EFFECT = 0x30;

  protected static final int FEEDBACK_EFFECT = 0x11;

  protected final LivePatch patch;
  protected final VolumeCurve curve;

  protected FmVoice(ChipContext context, PitchScale scale, int maxVolume, LivePatch patch) {
    super(context, scale, maxVolume);
    this.patch = patch;
    curve = context.logVolumeUnlessOld();
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return curve.apply(volume, Math.min(maxVolume(), macroValue), maxVolume());
  }

  /** Applies the usual macros, then phase reset, the channel's, and last the operators'. */
  @Override
  protected void applyMacros() {
    super.applyMacros();
    applyChannelMacros();
    if (macros.anyOperatorStepped()) {
      applyOperatorMacros();
    }
  }

  private void applyOperatorMacros() {
    for (int index = 0; index < FmPatch.OPERATORS; index++) {
      for (int bits = macros.steppedParameters(index); bits != 0; bits &= bits - 1) {
        OperatorParameter parameter = LivePatch.PARAMETERS[Integer.numberOfTrailingZeros(bits)];
        applyOperatorMacro(index, parameter, macros.value(index, parameter));
      }
    }
  }

  /** Applies the macros for what the operators have in common, such as the algorithm. */
  protected abstract void applyChannelMacros();

  /** How many operators the voice plays. */
  protected int operatorCount() {
    return FmPatch.OPERATORS;
  }

  /** Takes a step of an operator's macro. */
  protected void applyOperatorMacro(int index, OperatorParameter parameter, int value) {
    setOperator(index, parameter, value);
  }

  /** Takes an effect from a table of {@link OperatorEffects}, as a four-operator voice does. */
  protected void applyOperatorEffect(int position, OperatorParameter parameter, int value) {
    setOperator(LivePatch.indexOf(position), parameter, value);
  }

  protected final void setOperator(int index, OperatorParameter parameter, int value) {
    patch.set(index, parameter, value);
    writeOperator(index, parameter);
  }

  /** Writes the register that holds a parameter, if the chip has one. */
  protected abstract void writeOperator(int index, OperatorParameter parameter);

  /** An operator's total level under a volume, on a chip where both have the same range. */
  protected final int attenuate(int totalLevel, int level) {
    int max = maxVolume();
    return max - curve.apply(max - totalLevel, level & max, max);
  }
}
