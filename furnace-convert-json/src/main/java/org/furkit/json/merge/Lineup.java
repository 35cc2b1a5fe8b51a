package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.jspecify.annotations.Nullable;

/**
 * Decides which items a merged list has, and in what order.
 *
 * <p>It starts as our list. Each item that they added or moved is then put before the next item
 * that follows it in their list, so where both sides added at one place, ours comes first.
 */
final class Lineup {
  /** What a lineup must know about the items. */
  interface Items {
    /** What {@code side} did that needs an item of the base, such as "changed it"; or null. */
    @Nullable String need(Revision side, int baseIndex, int index);

    /** Whether two added items are one and the same. */
    boolean areTwins(int ours, int theirs);

    Place place(Revision side, int index);
  }

  /** How many of our additions are searched for the twin of one of theirs, to bound the time. */
  private static final int TWIN_REACH = 512;

  /** The reach is shorter if all the searches together would compare more pairs than this. */
  private static final int TWIN_PAIRS = 1 << 20;

  private final Matching ours;
  private final Matching theirs;
  private final Set<Integer> movedByUs;
  private final Set<Integer> movedByThem;
  private final Items items;
  private final MergeLog log;
  private final List<Slot> slots = new ArrayList<>();
  private final Three<int[]> numbers;

  /** Lines up at most {@code capacity} items, given how each side matches the base. */
  Lineup(Matching ours, Matching theirs, Items items, int capacity, MergeLog log) {
    this.ours = ours;
    this.theirs = theirs;
    this.movedByUs = ours.moved();
    this.movedByThem = theirs.moved();
    this.items = items;
    this.log = log;
    for (int index = 0; index < ours.newSize(); index++) {
      slots.add(new Slot(ours.oldIndex(index), index, theirs.newIndex(ours.oldIndex(index))));
    }
    addTheirs();
    slots.removeIf(slot -> slot.base() != NONE && !slot.isShared() && !survives(slot));
    dropOverflow(capacity);
    numbers =
        new Three<>(
            numbers(Revision.BASE, ours.oldSize()),
            numbers(Revision.OURS, ours.newSize()),
            numbers(Revision.THEIRS, theirs.newSize()));
  }

  List<Slot> slots() {
    return slots;
  }

  /** Where an item of a revision is in the merged list; {@link Matching#NONE} if it is not. */
  int number(Revision revision, int index) {
    return index < numbers.get(revision).length ? numbers.get(revision)[index] : NONE;
  }

  /** Whether each side added something of its own right before the slot at {@code index}. */
  boolean joinsAdditionsAt(int index) {
    return index > 0
        && isOnlyIn(slots.get(index - 1), Revision.OURS)
        && isOnlyIn(slots.get(index), Revision.THEIRS);
  }

  private void addTheirs() {
    // Everything from this index on follows the item in hand in their list.
    int next = slots.size();
    for (int index = theirs.newSize() - 1; index >= 0; index--) {
      int base = theirs.oldIndex(index);
      Slot slot = new Slot(base, ours.newIndex(base), index);
      if (base == NONE) {
        next = addOrJoin(slot, next);
      } else if (slot.ours() == NONE) {
        slots.add(next, slot);
      } else if (isAnchor(base)) {
        next = slots.subList(0, next).lastIndexOf(slot);
      } else if (followsTheirMove(slot)) {
        next -= slots.indexOf(slot) < next ? 1 : 0;
        slots.remove(slot);
        slots.add(next, slot);
      }
    }
  }

  /** Adds their new item at {@code next}, unless we added the same there. Returns its index. */
  private int addOrJoin(Slot added, int next) {
    int first = Math.max(0, next - Math.min(TWIN_REACH, TWIN_PAIRS / theirs.newSize()));
    for (int at = next - 1; at >= first && !isAnchor(slots.get(at).base()); at--) {
      Slot own = slots.get(at);
      if (isOnlyIn(own, Revision.OURS) && items.areTwins(own.ours(), added.theirs())) {
        slots.set(at, new Slot(NONE, own.ours(), added.theirs()));
        return at;
      }
    }
    slots.add(next, added);
    return next;
  }

  private boolean followsTheirMove(Slot slot) {
    if (!movedByThem.contains(slot.base()) || !movedByUs.contains(slot.base())) {
      return movedByThem.contains(slot.base());
    }
    return anchorAfter(ours, slot.ours()) != anchorAfter(theirs, slot.theirs())
        && log.conflict(
                items.place(Revision.OURS, slot.ours()),
                "the two sides moved it to different places")
            == Revision.THEIRS;
  }

  /** Whether an item of the base is still in its place on both sides. */
  private boolean isAnchor(int base) {
    return ours.newIndex(base) != NONE
        && theirs.newIndex(base) != NONE
        && !movedByUs.contains(base)
        && !movedByThem.contains(base);
  }

  private int anchorAfter(Matching side, int index) {
    int at = index;
    while (at < side.newSize() && !isAnchor(side.oldIndex(at))) {
      at++;
    }
    return side.oldIndex(at);
  }

  /** An item that one side removed stays only if the other needs it, and wins. */
  private boolean survives(Slot slot) {
    Revision keeper = slot.owner();
    String need = items.need(keeper, slot.base(), slot.in(keeper));
    return need != null && log.keeps(items.place(keeper, slot.in(keeper)), keeper, need);
  }

  private void dropOverflow(int capacity) {
    Revision loser = log.preferred.other();
    for (int at = slots.size() - 1; at >= 0 && slots.size() > capacity; at--) {
      if (isOnlyIn(slots.get(at), loser)) {
        log.conflict(
            items.place(loser, slots.remove(at).in(loser)),
            loser.word() + " added it, but there is room for only " + capacity);
      }
    }
  }

  private static boolean isOnlyIn(Slot slot, Revision side) {
    return slot.base() == NONE && !slot.isIn(side.other());
  }

  private int[] numbers(Revision revision, int size) {
    int[] merged = new int[size];
    Arrays.fill(merged, NONE);
    for (int at = 0; at < slots.size(); at++) {
      if (slots.get(at).isIn(revision)) {
        merged[slots.get(at).in(revision)] = at;
      }
    }
    return merged;
  }
}
