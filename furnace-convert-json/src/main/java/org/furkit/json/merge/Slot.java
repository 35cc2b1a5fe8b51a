package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.function.BiFunction;

/**
 * One item of a merged list, as its index in each revision's list.
 *
 * @param base its index in the common ancestor, or {@link org.furkit.json.align.Matching#NONE}
 * @param ours likewise in ours
 * @param theirs likewise in theirs
 */
record Slot(int base, int ours, int theirs) {
  /** An item that only one side has. */
  static Slot of(int base, Revision side, int index) {
    return side == Revision.OURS ? new Slot(base, index, NONE) : new Slot(base, NONE, index);
  }

  int in(Revision revision) {
    return new Versions<>(base, ours, theirs).get(revision);
  }

  boolean isIn(Revision revision) {
    return in(revision) != NONE;
  }

  /** Whether this side added it, and the other did not. */
  boolean isOnlyIn(Revision side) {
    return base == NONE && !isIn(side.other());
  }

  /** Whether all three have it, so that it is merged rather than copied. */
  boolean isShared() {
    return base != NONE && ours != NONE && theirs != NONE;
  }

  /** A side that has it. */
  Revision owner() {
    return ours != NONE ? Revision.OURS : Revision.THEIRS;
  }

  /** The item in each revision. One that is not shared is its owner's in all three. */
  <T> Versions<T> items(BiFunction<Revision, Integer, T> item) {
    return Versions.of(
        revision ->
            isShared() ? item.apply(revision, in(revision)) : item.apply(owner(), in(owner())));
  }
}
