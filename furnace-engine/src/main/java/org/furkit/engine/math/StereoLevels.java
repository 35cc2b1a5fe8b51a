package org.furkit.engine.math;

import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;

/** The panning of a voice that has a four-bit level for each side. Both start at full. */
public final class StereoLevels {
  private static final int MAX = 15;

  private int left = MAX;
  private int right = MAX;

  /** Takes the sequencer's levels, each from 0 to 255. */
  public void set(int toLeft, int toRight) {
    left = toLeft >> 4;
    right = toRight >> 4;
  }

  /** Takes this tick's steps of the panning macros, and returns whether there were any. */
  public boolean follow(Macros macros) {
    left = macros.valueOr(MacroTarget.PAN_LEFT, left) & MAX;
    right = macros.valueOr(MacroTarget.PAN_RIGHT, right) & MAX;
    return macros.stepped(MacroTarget.PAN_LEFT) || macros.stepped(MacroTarget.PAN_RIGHT);
  }

  public int left() {
    return left;
  }

  public int right() {
    return right;
  }

  /** The left side's share of a four-bit volume. */
  public int leftOf(int volume) {
    return (volume & MAX) * left / MAX;
  }

  /** The right side's share of a four-bit volume. */
  public int rightOf(int volume) {
    return (volume & MAX) * right / MAX;
  }

  /** Both levels in one byte, the left in the high half. */
  public int packed() {
    return left << 4 | right;
  }
}
