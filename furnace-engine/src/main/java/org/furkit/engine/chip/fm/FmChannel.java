package org.furkit.engine.chip.fm;

import org.furkit.core.model.FmPatch;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.macro.Macros;

/** A voice with operators, as its macros and the {@link OperatorEffects} see it. */
public interface FmChannel {
  /** The effect that silences a note's envelopes before the next one strikes. */
  int HARD_RESET_EFFECT = 0x30;

  int FEEDBACK_EFFECT = 0x11;

  /** How many operators the voice plays. */
  int operatorCount();

  /** Takes a step of an operator's macro. */
  void applyOperatorMacro(int index, OperatorParameter parameter, int value);

  /** Takes an effect that sets a parameter of one operator. */
  void applyOperatorEffect(int position, OperatorParameter parameter, int value);

  /** Takes this tick's steps of all the operators' macros. */
  default void applyOperatorMacros(Macros macros) {
    for (int index = 0; macros.anyOperatorStepped() && index < FmPatch.OPERATORS; index++) {
      for (int bits = macros.steppedParameters(index); bits != 0; bits &= bits - 1) {
        OperatorParameter parameter = LivePatch.PARAMETERS[Integer.numberOfTrailingZeros(bits)];
        applyOperatorMacro(index, parameter, macros.value(index, parameter));
      }
    }
  }
}
