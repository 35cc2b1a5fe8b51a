package org.furkit.core.chip;

import java.util.List;
import org.furkit.core.chip.ChoiceFlag.Choice;

/** The clocks that many chips share, and the flags that set a clock. */
public final class Clocks {
  /** The NTSC colour carrier, 3.58 MHz. Most consoles derive their clocks from it or from PAL's. */
  public static final double NTSC = 315_000_000.0 / 88;

  /** The PAL colour carrier, 4.43 MHz. */
  public static final double PAL = 283.75 * 15_625 + 25;

  /** The key of the flag that picks one of a chip's usual clocks. */
  public static final String CHOICE_KEY = "clockSel";

  /** A clock that overrides the usual ones. */
  public static final NumberFlag CUSTOM = custom(100_000, 40_000_000);

  /** What a PAL machine runs at where its NTSC twin runs at the carrier: 3.55 MHz. */
  static final double PAL_TWIN = PAL * 4 / 5;

  /** The FM clock of NEC's PC-88 and PC-98. */
  static final double PC_98 = 3_993_600;

  /** 768 times the sample rate of a compact disc. */
  static final double COMPACT_DISC = 44_100 * 768;

  private Clocks() {}

  static NumberFlag custom(int min, int max) {
    return NumberFlag.frequency("customClock", "custom clock", min, max, 0);
  }

  static ChoiceFlag choice(Choice... clocks) {
    return new ChoiceFlag(CHOICE_KEY, "clock", List.of(clocks), 0, 0, 0);
  }

  /** Returns the choice of a machine that was built for two kinds of television. */
  static ChoiceFlag ntscOrPal(double ntsc, double pal) {
    return choice(at("NTSC", ntsc), at("PAL", pal)).orElseLast();
  }

  static Choice at(String label, double hertz) {
    return new Choice(label, (int) hertz);
  }

  static Choice at(double hertz) {
    return at("", hertz);
  }
}
