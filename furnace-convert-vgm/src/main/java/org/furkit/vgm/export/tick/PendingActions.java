package org.furkit.vgm.export.tick;

import java.util.Arrays;

/** The actions that wait for the end of a tick, each with its operand. */
public final class PendingActions {
  /** Something that happens in its turn among the writes. */
  @FunctionalInterface
  public interface Action {
    void run(int operand);
  }

  private Action[] actions = new Action[16];
  private int[] operands = new int[actions.length];
  private int count;

  /** Returns the number by which to {@link #run} it. */
  int add(Action action, int operand) {
    if (count == actions.length) {
      actions = Arrays.copyOf(actions, 2 * count);
      operands = Arrays.copyOf(operands, 2 * count);
    }
    actions[count] = action;
    operands[count] = operand;
    return count++;
  }

  void run(int number) {
    actions[number].run(operands[number]);
  }

  void clear() {
    count = 0;
  }
}
