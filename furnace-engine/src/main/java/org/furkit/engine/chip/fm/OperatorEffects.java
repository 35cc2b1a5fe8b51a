package org.furkit.engine.chip.fm;

import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.math.Digits;
import org.jspecify.annotations.Nullable;

/** A family's table of the effects that set a parameter of one operator or of all. */
public final class OperatorEffects {
  private static final int FIRST_LEVEL = 0x12;
  private static final int MULTIPLIER = 0x16;
  private static final int ATTACK_RATES = 0x19;
  private static final int TREMOLO = 0x50;
  private static final int SUSTAIN_LEVEL = 0x51;
  private static final int RELEASE_RATE = 0x52;
  private static final int DECAY_RATES = 0x56;

  private static final int CODES = 0x60;
  private static final int BYTE = 0xFF;
  private static final int NIBBLE = 0x0F;
  private static final int ALL = 0;
  private static final int IN_VALUE = -1;

  /** The operator is counted from 1, or is {@link #ALL} or {@link #IN_VALUE}. */
  private record Entry(OperatorParameter parameter, int operator, int mask) {}

  private final @Nullable Entry[] entries = new Entry[CODES];
  private final int operators;
  private final int maxRate;

  /** The effects that every family has: levels, multiplier, tremolo and the envelope. */
  public OperatorEffects(int operators, int maxRate) {
    this.operators = operators;
    this.maxRate = maxRate;
    for (int i = 0; i < operators; i++) {
      entries[FIRST_LEVEL + i] = new Entry(OperatorParameter.TOTAL_LEVEL, 1 + i, BYTE);
    }
    with(MULTIPLIER, OperatorParameter.MULTIPLIER);
    with(TREMOLO, OperatorParameter.TREMOLO);
    with(SUSTAIN_LEVEL, OperatorParameter.SUSTAIN_LEVEL);
    with(RELEASE_RATE, OperatorParameter.RELEASE_RATE);
    withRates(ATTACK_RATES, OperatorParameter.ATTACK_RATE);
    withRates(DECAY_RATES, OperatorParameter.DECAY_RATE);
  }

  /** Adds an effect whose first digit is the operator, or 0 for all, and whose second the value. */
  public OperatorEffects with(int code, OperatorParameter parameter) {
    entries[code] = new Entry(parameter, IN_VALUE, parameter.max() & NIBBLE);
    return this;
  }

  /** Adds an effect that sets a rate of all operators, followed by one for each of them. */
  public OperatorEffects withRates(int firstCode, OperatorParameter parameter) {
    for (int operator = ALL; operator <= operators; operator++) {
      entries[firstCode + operator] = new Entry(parameter, operator, maxRate);
    }
    return this;
  }

  /** Passes an effect on to {@link FmChannel#applyOperatorEffect}, if it is in the table. */
  public void apply(int code, int value, FmChannel voice) {
    Entry entry = code >= 0 && code < CODES ? entries[code] : null;
    if (entry == null) {
      return;
    }
    int operator = entry.operator == IN_VALUE ? Digits.x(value) : entry.operator;
    if (operator == ALL && code != MULTIPLIER) {
      for (int position = 0; position < voice.operatorCount(); position++) {
        voice.applyOperatorEffect(position, entry.parameter, value & entry.mask);
      }
    } else if (operator != ALL && operator <= operators) {
      voice.applyOperatorEffect(operator - 1, entry.parameter, value & entry.mask);
    }
  }
}
