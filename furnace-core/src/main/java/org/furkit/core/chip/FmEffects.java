package org.furkit.core.chip;

/** The effects that the FM families share. */
final class FmEffects {
  static final String HARD_RESET = "30 hard envelope reset";

  /** What every FM chip has, for its first two operators. */
  static final String TWO_OPERATORS =
      """
      12-13 level of operator #
      16 multiplier
      19 attack of all operators
      1A-1B attack of operator #
      50 amplitude modulation
      51 sustain level
      52 release
      54 rate scaling
      56 decay of all operators
      57-58 decay of operator #
      """;

  /** What four operators add to that. */
  static final String FOUR_OPERATORS =
      """
      12-15 level of operator #
      1A-1D attack of operator #
      57-5A decay of operator #
      """;

  static final String FEEDBACK = "11 feedback";

  /** What the OPN and OPM families have beyond those. */
  static final String OPN_AND_OPM =
      """
      53 detune
      5B second decay of all operators
      5C-5F second decay of operator #
      60 operator mask
      61 algorithm
      62 LFO pitch sensitivity
      63 LFO amplitude sensitivity
      """;

  /** What the OPL family has in their place. */
  static final String OPL =
      """
      53 operator vibrato
      55 envelope sustain
      5B key scaling of rates
      """;

  private FmEffects() {}
}
