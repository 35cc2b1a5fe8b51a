package org.furkit.engine.macro;

import java.util.Arrays;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;

/** Numbers an instrument's macros: a group of 32 for its own, then one group for each operator. */
final class MacroSlots {
  static final int GROUP_BITS = 5;
  static final int GROUP_SIZE = 1 << GROUP_BITS;
  static final int GROUPS = 1 + FmPatch.OPERATORS;
  static final int COUNT = GROUPS * GROUP_SIZE;
  static final int NONE = -1;

  private static final MacroTarget[] TARGETS = MacroTarget.values();
  private static final OperatorParameter[] PARAMETERS = OperatorParameter.values();

  /** Effects count operators as the musician sees them, and instruments store them 1, 3, 2, 4. */
  private static final int[] GROUP_OF_EFFECT_GROUP = {0, 1, 3, 2, 4};

  private MacroSlots() {}

  /** The slot of a macro that is numbered as in effect F5, or {@link #NONE}. */
  static int ofEffect(int macroId) {
    int group = macroId >> GROUP_BITS;
    int index = macroId % GROUP_SIZE;
    boolean exists = group < GROUPS && index < usedIn(group);
    return exists ? GROUP_OF_EFFECT_GROUP[group] * GROUP_SIZE + index : NONE;
  }

  /** The slots in which an instrument has a macro. */
  static int[] filledBy(Instrument instrument) {
    int[] slots = new int[COUNT];
    int count = 0;
    for (int group = 0; group < GROUPS; group++) {
      for (int slot = group * GROUP_SIZE; slot < group * GROUP_SIZE + usedIn(group); slot++) {
        if (!macro(instrument, slot).isEmpty()) {
          slots[count++] = slot;
        }
      }
    }
    return Arrays.copyOf(slots, count);
  }

  static Macro macro(Instrument instrument, int slot) {
    return slot < GROUP_SIZE
        ? instrument.macro(TARGETS[slot])
        : instrument.operatorMacro(slot / GROUP_SIZE - 1, PARAMETERS[slot % GROUP_SIZE]);
  }

  private static int usedIn(int group) {
    return group == 0 ? TARGETS.length : PARAMETERS.length;
  }
}
