package org.furkit.json.align;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Pattern;

/** The effects that decide which row is played next. */
public final class Jumps {
  /** 0Bxx goes to order xx. */
  public static final int TO_ORDER = 0x0B;

  /** 0Dxx goes to row xx of the next order. */
  public static final int TO_NEXT_ORDER = 0x0D;

  /** FFxx stops the song. */
  public static final int STOP = 0xFF;

  private Jumps() {}

  /** Whether an effect is one of the three. */
  public static boolean isJump(Effect effect) {
    return effect.code() == TO_ORDER || effect.code() == TO_NEXT_ORDER || effect.code() == STOP;
  }

  /** The orders that a pattern jumps to. */
  public static Set<Integer> targets(Pattern pattern) {
    Set<Integer> targets = new TreeSet<>();
    for (int i = 0; i < pattern.filledCount(); i++) {
      for (Effect effect : pattern.filledRow(i).effects()) {
        if (effect.code() == TO_ORDER) {
          targets.add(effect.valueOrZero());
        }
      }
    }
    return targets;
  }

  /** A pattern whose jumps name their orders by new numbers. */
  public static Pattern retarget(Pattern pattern, IntUnaryOperator numbers) {
    if (targets(pattern).isEmpty()) {
      return pattern;
    }
    return pattern.mapRows(
        row ->
            row.withEffects(row.effects().stream().map(each -> retarget(each, numbers)).toList()));
  }

  private static Effect retarget(Effect effect, IntUnaryOperator numbers) {
    if (effect.code() != TO_ORDER) {
      return effect;
    }
    int target = numbers.applyAsInt(effect.valueOrZero());
    return target == effect.valueOrZero() ? effect : new Effect(TO_ORDER, target);
  }
}
