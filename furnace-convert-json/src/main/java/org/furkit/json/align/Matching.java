package org.furkit.json.align;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Pairs the items of a list's older revision with those of a newer one, each at most once.
 *
 * <p>An old item is doubtful if the evidence allows another answer too. A diff can use the guess,
 * but a merge must not carry an edit across it.
 */
public final class Matching {
  /** The partner of an item that was added or removed. */
  public static final int NONE = -1;

  /** The longest list for which an exact search is fast, however much it has changed. */
  private static final int MAX_EXACT = 2048;

  private final int[] newer;
  private final int[] older;
  private final BitSet doubtful = new BitSet();

  /** Is shown one item of {@link #walk}. */
  @FunctionalInterface
  public interface Visitor {
    /** One index is {@link #NONE} if the item was added or removed. */
    void visit(int oldIndex, int newIndex);
  }

  /** Says how well an old item and a new one go together. */
  @FunctionalInterface
  interface Score {
    double of(int oldIndex, int newIndex);
  }

  private record Candidate(int oldIndex, int newIndex, double score) {}

  /** Starts with no pairs. */
  Matching(int oldSize, int newSize) {
    newer = new int[oldSize];
    older = new int[newSize];
    Arrays.fill(newer, NONE);
    Arrays.fill(older, NONE);
  }

  /** Pairs items that have the same position. */
  public static Matching byPosition(int oldSize, int newSize) {
    Matching matching = new Matching(oldSize, newSize);
    matching.pairNeighbours();
    return matching;
  }

  /** Pairs the longest common subsequence, then the items that replace each other. */
  public static <T> Matching bySequence(List<T> before, List<T> after) {
    Matching matching = ofEqual(before, after);
    matching.pairNeighbours();
    return matching;
  }

  /** Pairs equal items wherever they stand, then the items that replace each other. */
  public static <T> Matching byKey(List<T> before, List<T> after) {
    Matching matching = ofEqualAnywhere(before, after);
    matching.pairNeighbours();
    return matching;
  }

  /** Pairs only equal items, wherever they stand. */
  public static <T> Matching ofEqualAnywhere(List<T> before, List<T> after) {
    Matching matching = ofEqual(before, after);
    LongLists.pairFirstEqual(matching, before, after);
    return matching;
  }

  /** Pairs only the longest common subsequence. */
  public static <T> Matching ofEqual(List<T> before, List<T> after) {
    if (Math.max(before.size(), after.size()) > MAX_EXACT) {
      return LongLists.ofEqual(before, after);
    }
    Matching matching = new Matching(before.size(), after.size());
    for (AbstractDelta<T> delta : DiffUtils.diff(before, after, true).getDeltas()) {
      for (int i = 0; delta.getType() == DeltaType.EQUAL && i < delta.getSource().size(); i++) {
        matching.pair(delta.getSource().getPosition() + i, delta.getTarget().getPosition() + i);
      }
    }
    return matching;
  }

  /** The number of old items. */
  public int oldSize() {
    return newer.length;
  }

  /** The number of new items. */
  public int newSize() {
    return older.length;
  }

  /** Where an old item is now, or {@link #NONE}. */
  public int newIndex(int oldIndex) {
    return oldIndex >= 0 && oldIndex < newer.length ? newer[oldIndex] : NONE;
  }

  /** Where a new item was, or {@link #NONE}. */
  public int oldIndex(int newIndex) {
    return newIndex >= 0 && newIndex < older.length ? older[newIndex] : NONE;
  }

  /** Whether it is only a guess what became of an old item. */
  public boolean isDoubtful(int oldIndex) {
    return oldIndex >= 0 && doubtful.get(oldIndex);
  }

  /** Whether every old item is still where it was. */
  public boolean keepsPositions() {
    return IntStream.range(0, newer.length).allMatch(index -> newer[index] == index);
  }

  /** Whether the two give every old item the same partner. */
  public boolean agreesWith(Matching other) {
    return Arrays.equals(newer, other.newer);
  }

  /** A copy in which the chosen old items count as removed, and their partners as added. */
  public Matching without(IntPredicate oldIndices) {
    Matching rest = new Matching(newer.length, older.length);
    for (int index : survivors()) {
      if (!oldIndices.test(index)) {
        rest.pair(index, newer[index]);
        rest.doubtful.set(index, doubtful.get(index));
      }
    }
    return rest;
  }

  /** What a reference to an old item should now be; unchanged if the item is not there. */
  public int follow(int reference) {
    return newIndex(reference) == NONE ? reference : newIndex(reference);
  }

  /**
   * Visits every item by its old and its new index, one of which may be {@link #NONE}. The order is
   * the new one, with each removed item where it was.
   */
  public void walk(Visitor visitor) {
    visitRemoved(0, visitor);
    for (int index = 0; index < older.length; index++) {
      visitor.visit(older[index], index);
      if (older[index] != NONE) {
        visitRemoved(older[index] + 1, visitor);
      }
    }
  }

  private void visitRemoved(int from, Visitor visitor) {
    for (int index = from; index < newer.length && newer[index] == NONE; index++) {
      visitor.visit(index, NONE);
    }
  }

  /** The old indices of the paired items, in their new order. */
  public List<Integer> survivors() {
    List<Integer> survivors = new ArrayList<>();
    for (int oldIndex : older) {
      if (oldIndex != NONE) {
        survivors.add(oldIndex);
      }
    }
    return survivors;
  }

  /** The old indices of the fewest items whose moving explains the new order. */
  public Set<Integer> moved() {
    List<Integer> newOrder = survivors();
    List<Integer> oldOrder = new ArrayList<>(new TreeSet<>(newOrder));
    Matching inPlace = ofEqual(oldOrder, newOrder);
    Set<Integer> moved = new TreeSet<>();
    for (int i = 0; i < oldOrder.size(); i++) {
      if (inPlace.newIndex(i) == NONE) {
        moved.add(oldOrder.get(i));
      }
    }
    return moved;
  }

  Matching copy() {
    return without(index -> false);
  }

  /** Pairs two items, which both leave any partner that they had. */
  void pair(int oldIndex, int newIndex) {
    if (newer[oldIndex] != NONE) {
      older[newer[oldIndex]] = NONE;
    }
    if (older[newIndex] != NONE) {
      newer[older[newIndex]] = NONE;
    }
    newer[oldIndex] = newIndex;
    older[newIndex] = oldIndex;
  }

  void doubt(int oldIndex) {
    if (oldIndex != NONE) {
      doubtful.set(oldIndex);
    }
  }

  boolean bothFree(int oldIndex, int newIndex) {
    return newIndex >= 0
        && newIndex < older.length
        && newer[oldIndex] == NONE
        && older[newIndex] == NONE;
  }

  /** Pairs the left-over items that score above zero, the best first and the earliest on a tie. */
  void pairBestFirst(Score score) {
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < newer.length; i++) {
      for (int j = 0; newer[i] == NONE && j < older.length; j++) {
        double value = older[j] == NONE ? score.of(i, j) : 0;
        if (value > 0) {
          candidates.add(new Candidate(i, j, value));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(Candidate::score).reversed());
    for (Candidate candidate : candidates) {
      if (bothFree(candidate.oldIndex(), candidate.newIndex())) {
        pair(candidate.oldIndex(), candidate.newIndex());
      }
    }
  }

  /**
   * Whether no other old item is more like a new one than this is. An item that passes has stayed,
   * however exact a copy of it has turned up elsewhere.
   */
  boolean isBestOrigin(int oldIndex, int newIndex, Score likeness) {
    double own = likeness.of(oldIndex, newIndex);
    return IntStream.range(0, newer.length).allMatch(other -> likeness.of(other, newIndex) <= own);
  }

  /** Pairs left-over items that follow the same predecessor, if they suit each other. */
  void pairNeighbours(BiPredicate<Integer, Integer> suit) {
    int expected = 0;
    for (int i = 0; i < newer.length; i++) {
      if (bothFree(i, expected) && suit.test(i, expected)) {
        pair(i, expected);
      }
      if (newer[i] != NONE) {
        expected = newer[i] + 1;
      }
    }
  }

  private void pairNeighbours() {
    pairNeighbours((oldIndex, newIndex) -> true);
  }
}
