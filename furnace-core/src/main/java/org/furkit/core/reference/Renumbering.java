package org.furkit.core.reference;

import org.furkit.core.model.AssetType;

/** Gives each asset that a song refers to a new number. */
@FunctionalInterface
public interface Renumbering {
  /** The new number for {@code number}, which is not negative but may name nothing. */
  int follow(AssetType type, int number);

  /** Hears of a reference that should change but cannot, and so keeps its number. */
  default void stuck(AssetType type, int number) {}

  /** Hears that the references that follow stand in this row. */
  default void enterRow(int channel, int pattern, int row) {}
}
