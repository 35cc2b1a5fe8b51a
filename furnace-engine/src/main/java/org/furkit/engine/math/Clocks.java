package org.furkit.engine.math;

/** The television crystals that most consoles and home computers derive their clocks from. */
public final class Clocks {
  /** The NTSC colour carrier, 3.58 MHz. */
  public static final double NTSC = 315_000_000.0 / 88;

  /** The PAL colour carrier, 4.43 MHz. */
  public static final double PAL = 283.75 * 15_625 + 25;

  private Clocks() {}
}
