package org.furkit.engine.chip.ay;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.math.Ratio;

/** A CPU timer near the note's pitch. Atari ST music chops a tone or restarts envelopes by it. */
final class Timer {
  /** What happens each time the timer runs out, in the order that effect 20 and the macro count. */
  enum Effect {
    OFF,
    PULSE_WIDTH,
    SYNC_BUZZER,
    IDLE
  }

  static final MacroTarget EFFECT_MACRO = MacroTarget.EX6;

  private static final MacroTarget OFFSET_MACRO = MacroTarget.EX7;
  private static final MacroTarget LOW_LEVEL_MACRO = MacroTarget.AMS;
  private static final MacroTarget NUMERATOR_MACRO = MacroTarget.EX8;
  private static final MacroTarget DENOMINATOR_MACRO = MacroTarget.FMS;
  private static final Effect[] EFFECTS = Effect.values();
  private static final int MAX_LEVEL = 15;

  private final Ratio ratio = new Ratio();
  private final float countsPerSample;
  private final int slowdown;
  private Effect effect = Effect.PULSE_WIDTH;
  private int offset = 1;
  private int lowLevel;
  private int period;
  private float count;
  private boolean high;

  /** A timer whose periods are {@code slowdown} times those of the tone. */
  Timer(float countsPerSample, int slowdown) {
    this.countsPerSample = countsPerSample;
    this.slowdown = slowdown;
    ratio.set(1, 1);
  }

  Effect effect() {
    return effect;
  }

  void setEffect(int number) {
    effect = number >= 0 && number < EFFECTS.length ? EFFECTS[number] : Effect.OFF;
  }

  void setOffset(int newOffset) {
    offset = newOffset;
  }

  /** Applies the timer's macros, and tells whether its ratio to the note has been set. */
  boolean follow(Macros macros) {
    if (macros.stepped(EFFECT_MACRO)) {
      setEffect(macros.value(EFFECT_MACRO));
    }
    offset = macros.valueOr(OFFSET_MACRO, offset);
    lowLevel = macros.valueOr(LOW_LEVEL_MACRO, lowLevel);
    return ratio.follow(macros, NUMERATOR_MACRO, DENOMINATOR_MACRO);
  }

  void restart() {
    count = 0;
    high = false;
  }

  /** Counts through one sample, and tells whether the timer ran out. */
  boolean step() {
    count += countsPerSample;
    boolean due = count >= period;
    if (due) {
      count -= period;
    }
    return due;
  }

  /** Without a ratio, Furnace slows the last period down again in every sample. */
  void retune(int tonePeriod) {
    period = slowdown * (ratio.isOn() ? ratio.divide(tonePeriod) + offset : period);
  }

  /** Goes to the other half of the pulse, and returns its level. */
  int flip(int volume) {
    high = !high;
    return Numbers.clamp(high ? volume : lowLevel + volume - MAX_LEVEL, 0, MAX_LEVEL);
  }
}
