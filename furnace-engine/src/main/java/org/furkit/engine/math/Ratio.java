package org.furkit.engine.math;

import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;

/** How the pitch of an envelope, timer or modulator relates to that of the note. */
public final class Ratio {
  private int numerator;
  private int denominator;

  /** Sets both terms. A ratio with a 0 in it is off. */
  public void set(int newNumerator, int newDenominator) {
    numerator = newNumerator & 0xFF;
    denominator = newDenominator & 0xFF;
  }

  /** Takes an effect's value, whose digits are the two terms. */
  public void setDigits(int value) {
    set(Digits.x(value), Digits.y(value));
  }

  /** Takes this tick's steps of a macro for each term, and returns whether there were any. */
  public boolean take(Macros macros, MacroTarget upper, MacroTarget lower) {
    boolean stepped = macros.stepped(upper) || macros.stepped(lower);
    if (stepped) {
      set(macros.valueOr(upper, numerator), macros.valueOr(lower, denominator));
    }
    return stepped;
  }

  /** Like {@link #take}, but a term that has no macro then becomes 1. */
  public boolean follow(Macros macros, MacroTarget upper, MacroTarget lower) {
    boolean stepped = take(macros, upper, lower);
    if (stepped) {
      set(macros.isPresent(upper) ? numerator : 1, macros.isPresent(lower) ? denominator : 1);
    }
    return stepped;
  }

  public boolean isOn() {
    return numerator > 0 && denominator > 0;
  }

  /** A value times the ratio, which must be on. */
  public int multiply(int value) {
    return value * numerator / denominator;
  }

  /** A value over the ratio, which must be on. */
  public int divide(int value) {
    return value * denominator / numerator;
  }
}
