package org.furkit.engine.chip.opn;

import org.furkit.core.model.Ints;

/** How the FM sections of the family's chips differ. */
enum Model {
  YM2203(Ints.of(0, 1, 2), 1, 24, 3),
  YM2608(Ints.of(0, 1, 2, 4, 5, 6), 2, 48, 1),
  YM2610(Ints.of(1, 2, 5, 6), 2, 144, 1),
  YM2610B(Ints.of(0, 1, 2, 4, 5, 6), 2, 144, 1),
  YM2612(Ints.of(0, 1, 2, 4, 5, 6), 2, 36, 1);

  /** The channels that the chip has, as {@link Registers} numbers them. */
  @SuppressWarnings("ImmutableEnumChecker") // Ints is immutable.
  final Ints channels;

  /** How many times the YM2203's clock the chip needs for the same pitch. */
  final int slowdown;

  /** Furnace times a hard reset in its emulator's samples: their clock cycles, and how many. */
  final int resetDivider;

  final int resetLength;

  Model(Ints channels, int slowdown, int resetDivider, int resetLength) {
    this.channels = channels;
    this.slowdown = slowdown;
    this.resetDivider = resetDivider;
    this.resetLength = resetLength;
  }

  boolean hasPrescaler() {
    return this == YM2203 || this == YM2608;
  }
}
