package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.jspecify.annotations.Nullable;

/**
 * Decides which items a merged list has, and in what order.
 *
 * <p>The items that both sides still have take their {@link SharedOrder}. Every other item then
 * goes after the shared one that it follows on its own side. Where both sides added at one place,
 * ours comes first.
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

  private final int twinReach;
  private final Items items;
  private final MergeLog log;
  private final List<Slot> slots = new ArrayList<>();
  private final Set<Slot> stranded = new HashSet<>();
  private final Versions<int[]> numbers;

  /** Lines up at most {@code capacity} items, given how each side matches the base. */
  Lineup(Matching ours, Matching theirs, Items items, int capacity, MergeLog log) {
    twinReach = Math.min(TWIN_REACH, TWIN_PAIRS / Math.max(1, theirs.newSize()));
    this.items = items;
    this.log = log;
    List<Integer> shared =
        SharedOrder.merge(
            ours,
            theirs,
            base ->
                log.conflict(
                    items.place(Revision.OURS, ours.newIndex(base)),
                    "the two sides moved it to different places"));
    Map<Integer, List<Slot>> ourRuns = runs(Revision.OURS, ours, shared);
    Map<Integer, List<Slot>> theirRuns = runs(Revision.THEIRS, theirs, shared);
    for (int gap = 0; gap <= shared.size(); gap++) {
      addRuns(ourRuns.getOrDefault(gap, List.of()), theirRuns.getOrDefault(gap, List.of()));
      if (gap < shared.size()) {
        int base = shared.get(gap);
        slots.add(new Slot(base, ours.newIndex(base), theirs.newIndex(base)));
      }
    }
    slots.removeIf(slot -> slot.base() != NONE && !slot.isShared() && !survives(slot));
    dropOverflow(capacity);
    numbers =
        new Versions<>(
            numbers(Revision.BASE, ours.oldSize()),
            numbers(Revision.OURS, ours.newSize()),
            numbers(Revision.THEIRS, theirs.newSize()));
  }

  /**
   * Lines up items of which a side may have replaced some by others. If the other side needs such
   * an item, it counts as removed. If the other side has replaced it too, the two share a slot.
   */
  static Lineup withoutGuesses(
      Versions<Matching> matchings, Items items, int capacity, MergeLog log) {
    Function<Revision, Matching> certain =
        side -> {
          Matching own = matchings.get(side);
          Matching other = matchings.get(side.other());
          return own.without(
              base ->
                  own.isDoubtful(base)
                      && !other.isDoubtful(base)
                      && other.newIndex(base) != NONE
                      && items.need(side.other(), base, other.newIndex(base)) != null);
        };
    return new Lineup(
        certain.apply(Revision.OURS), certain.apply(Revision.THEIRS), items, capacity, log);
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
        && slots.get(index - 1).isOnlyIn(Revision.OURS)
        && slots.get(index).isOnlyIn(Revision.THEIRS);
  }

  /** Whether one side put an item between two that the other side has moved apart. */
  boolean isStranded(Slot slot) {
    return stranded.contains(slot);
  }

  /** The items that the other side lacks, by the number of shared items that go before them. */
  private Map<Integer, List<Slot>> runs(Revision side, Matching matching, List<Integer> shared) {
    Map<Integer, Integer> positions = new HashMap<>();
    shared.forEach(base -> positions.put(base, positions.size()));
    Map<Integer, List<Slot>> runs = new HashMap<>();
    List<Slot> run = new ArrayList<>();
    int gap = 0;
    for (int index = 0; index < matching.newSize(); index++) {
      Integer position = positions.get(matching.oldIndex(index));
      if (position == null) {
        run.add(Slot.of(matching.oldIndex(index), side, index));
        continue;
      }
      if (!run.isEmpty()) {
        runs.put(gap, run);
        if (gap != 0 && gap != position) {
          stranded.addAll(run);
        }
        run = new ArrayList<>();
      }
      gap = position + 1;
    }
    runs.computeIfAbsent(shared.size(), end -> new ArrayList<>()).addAll(run);
    return runs;
  }

  /** Adds what the two sides have at one place. What both added is kept once. */
  private void addRuns(List<Slot> ourRun, List<Slot> theirRun) {
    int ourStart = 0;
    int theirStart = 0;
    for (int at = 0; at < theirRun.size(); at++) {
      int twin = findTwin(ourRun, ourStart, theirRun.get(at));
      if (twin != NONE) {
        addApart(ourRun.subList(ourStart, twin), theirRun.subList(theirStart, at));
        slots.add(new Slot(NONE, ourRun.get(twin).ours(), theirRun.get(at).theirs()));
        ourStart = twin + 1;
        theirStart = at + 1;
      }
    }
    addApart(
        ourRun.subList(ourStart, ourRun.size()), theirRun.subList(theirStart, theirRun.size()));
  }

  private int findTwin(List<Slot> ourRun, int from, Slot added) {
    int end = Math.min(ourRun.size(), from + twinReach);
    for (int at = from; added.base() == NONE && at < end; at++) {
      if (ourRun.get(at).base() == NONE && items.areTwins(ourRun.get(at).ours(), added.theirs())) {
        return at;
      }
    }
    return NONE;
  }

  /** Ours go first, except that what we put in an old item's place stays behind that item. */
  private void addApart(List<Slot> ourRun, List<Slot> theirRun) {
    int lead = theirRun.size();
    while (lead > 0 && theirRun.get(lead - 1).base() == NONE) {
      lead--;
    }
    slots.addAll(theirRun.subList(0, lead));
    slots.addAll(ourRun);
    slots.addAll(theirRun.subList(lead, theirRun.size()));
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
      if (slots.get(at).isOnlyIn(loser)) {
        log.conflict(
            items.place(loser, slots.remove(at).in(loser)),
            loser.word() + " added it, but there is room for only " + capacity);
      }
    }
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
