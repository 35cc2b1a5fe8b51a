package org.furkit.core.chip;

import org.furkit.core.common.Words;

/**
 * What an effect does.
 *
 * @param code its code
 * @param lastCode its last code, where the code's low bits are the top of a longer value
 * @param name what it sets or does, such as "volume slide"
 * @param operand what its value stands for
 */
public record EffectDescription(int code, int lastCode, String name, Operand operand) {
  /** What the value of an effect stands for. */
  public enum Operand {
    /** A plain amount or choice. */
    NUMBER,
    /** The number of a wavetable. */
    WAVETABLE,
    /** The number of a sample. */
    SAMPLE,
    /** The number of a groove, or a speed in a song without grooves. */
    GROOVE,
    /** The number of a bank of twelve samples. */
    SAMPLE_BANK,
    /** Whether the channel's notes now play the samples of that bank. */
    SAMPLE_MODE
  }

  /** Returns it as a tracker's manual would: {@code 0Axx}, {@code 3xxx} or {@code 40xx-47xx}. */
  public String notation() {
    String first = Words.hex(code);
    if (lastCode == code) {
      return first + "xx";
    }
    boolean wholeDigit = code % 16 == 0 && lastCode == code + 15;
    return wholeDigit ? first.charAt(0) + "xxx" : first + "xx-" + Words.hex(lastCode) + "xx";
  }
}
