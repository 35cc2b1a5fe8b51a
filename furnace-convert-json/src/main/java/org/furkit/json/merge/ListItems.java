package org.furkit.json.merge;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.furkit.json.align.Place;
import org.jspecify.annotations.Nullable;

/**
 * Items that a side needs only if it has changed them.
 *
 * @param lists each revision's items, numbered alike
 * @param same compares two of them
 * @param places names a side's item
 * @param <T> the items' type
 */
record ListItems<T>(
    Versions<List<T>> lists, BiPredicate<T, T> same, BiFunction<Revision, Integer, Place> places)
    implements Lineup.Items {
  @Override
  public @Nullable String need(Revision side, int baseIndex, int index) {
    return same.test(lists.base().get(baseIndex), lists.get(side).get(index)) ? null : "changed it";
  }

  @Override
  public boolean areTwins(int ours, int theirs) {
    return same.test(lists.ours().get(ours), lists.theirs().get(theirs));
  }

  @Override
  public Place place(Revision side, int index) {
    return places.apply(side, index);
  }

  /** The item in a slot, in each revision. */
  Versions<T> in(Slot slot) {
    return slot.items((revision, index) -> lists.get(revision).get(index));
  }
}
