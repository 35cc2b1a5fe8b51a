package org.furkit.engine.macro;

import org.furkit.core.model.FmPatch;

/** Which of a voice's macros have a value for this tick: a bit for each {@link MacroSlots slot}. */
final class Steps {
  final int[] ofOperators = new int[FmPatch.OPERATORS];
  int ofVoice;

  /** How many bits the operators have set. */
  int operatorCount;

  /** Sets a slot's bit, which was clear, or the reverse. */
  void flip(int slot, boolean on) {
    int bit = 1 << (slot & (MacroSlots.GROUP_SIZE - 1));
    if (slot < MacroSlots.GROUP_SIZE) {
      ofVoice ^= bit;
    } else {
      ofOperators[(slot >> MacroSlots.GROUP_BITS) - 1] ^= bit;
      operatorCount += on ? 1 : -1;
    }
  }
}
