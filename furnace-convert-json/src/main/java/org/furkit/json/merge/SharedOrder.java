package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.furkit.json.align.Matching;

/**
 * Merges the moves of the items that both sides still have. Two items change places if they do so
 * on either side. That gives an order unless the moves get in each other's way.
 */
final class SharedOrder {
  /** The comparison takes quadratic time. In a longer list, only one side may move items. */
  private static final int MAX_COMPARED = 4096;

  private SharedOrder() {}

  /**
   * The base's indices in the merged order.
   *
   * @param conflict is told an item whose moves clash, and answers with the side whose order wins
   */
  static List<Integer> merge(Matching ours, Matching theirs, IntFunction<Revision> conflict) {
    List<Integer> ourOrder = order(ours, theirs);
    List<Integer> base = ourOrder.stream().sorted().toList();
    Versions<List<Integer>> orders = new Versions<>(base, ourOrder, order(theirs, ours));
    Revision leader = orders.leader(List::equals);
    if (leader != null) {
      return orders.get(leader);
    }
    SortedMap<Integer, Integer> merged = new TreeMap<>();
    for (int item : base) {
      int position = base.size() > MAX_COMPARED ? NONE : position(item, base, ours, theirs);
      if (position == NONE || merged.put(position, item) != null) {
        return orders.get(conflict.apply(item));
      }
    }
    return List.copyOf(merged.values());
  }

  private static List<Integer> order(Matching side, Matching other) {
    return side.survivors().stream().filter(base -> other.newIndex(base) != NONE).toList();
  }

  /** How many items go before this one; none if both sides moved it, but not equally far. */
  private static int position(int item, List<Integer> items, Matching ours, Matching theirs) {
    int position = 0;
    boolean passedByBoth = false;
    boolean passedByOne = false;
    for (int other : items) {
      boolean wasBefore = other < item;
      boolean byUs = wasBefore != (ours.newIndex(other) < ours.newIndex(item));
      boolean byThem = wasBefore != (theirs.newIndex(other) < theirs.newIndex(item));
      passedByBoth |= byUs && byThem;
      passedByOne |= byUs != byThem;
      position += wasBefore != (byUs || byThem) ? 1 : 0;
    }
    return passedByBoth && passedByOne ? NONE : position;
  }
}
