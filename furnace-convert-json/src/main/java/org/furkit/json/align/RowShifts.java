package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shifts that best explain where a pattern's filled rows are now.
 *
 * <p>It picks the chain of pairs, each of an old row and a new one, with the highest score. A pair
 * gains by how alike its rows are, and the chain pays whenever the distance between them changes.
 */
final class RowShifts {
  /** The price of a shift. Moving one row takes two, and must cost less than the row gains. */
  static final double SHIFT = 0.8;

  private static final double SAME_ROW = 2;
  private static final double SAME_NOTE = 1.6;
  private static final double SAME_SHAPE = 1.2;
  private static final double BOTH_FILLED = 0.5;

  /** So many rows with one shift are evidence of it, even if all of them were edited too. */
  private static final int LONG_RUN = 3;

  private static final Link START = new Link(NONE, 0, 0, null);

  private final Pattern before;
  private final Pattern after;
  private final int transposition;
  private final Link best;

  /**
   * Filled rows that follow each other, and have all moved equally far.
   *
   * @param rows their old numbers
   * @param offset how far down they have moved
   */
  record Run(List<Integer> rows, int offset) {
    /** The top of the pattern, which never moves. */
    static final Run START = new Run(List.of(-1), 0);

    int first() {
      return rows.get(0);
    }

    int last() {
      return rows.get(rows.size() - 1);
    }
  }

  /** The last pair of a chain, with the score of the whole chain. */
  private record Link(int row, int offset, double score, @Nullable Link previous) {}

  RowShifts(Pattern before, Pattern after) {
    this.before = before;
    this.after = after;
    transposition = transposition(pitches(before), pitches(after));
    // Most edits leave every note where it is, and need no search.
    boolean inPlace =
        before.rows().keySet().equals(after.rows().keySet())
            && before.rows().keySet().stream().allMatch(row -> hasSameNote(row, row));
    best = inPlace ? straightChain() : bestChain();
  }

  double score() {
    return best.score();
  }

  /** The runs in the order of their rows, without those whose shift may be chance. */
  List<Run> runs() {
    Deque<Run> runs = new ArrayDeque<>();
    for (Link link = best; link.previous() != null; link = link.previous()) {
      if (runs.isEmpty() || runs.getFirst().offset() != link.offset()) {
        runs.addFirst(new Run(new ArrayList<>(), link.offset()));
      }
      runs.getFirst().rows().add(0, link.row());
    }
    return runs.stream().filter(this::isEvident).toList();
  }

  /** How much speaks for an old row and a new one being the same. */
  double gain(int old, int now) {
    Row was = before.row(old);
    Row is = after.row(now);
    if (is.isEmpty()) {
      return 0;
    }
    if (isSame(old, now)) {
      return SAME_ROW;
    }
    if (hasSameNote(old, now) && !was.note().isNone()) {
      return SAME_NOTE;
    }
    return was.note().kind() == is.note().kind() ? SAME_SHAPE : BOTH_FILLED;
  }

  /** Whether two rows are equal, apart from a transposition of the whole pattern. */
  boolean isSame(int old, int now) {
    Row was = before.row(old);
    Row is = after.row(now);
    return hasSameNote(old, now)
        && was.instrument() == is.instrument()
        && was.volume() == is.volume()
        && was.effects().equals(is.effects());
  }

  boolean hasSameNote(int old, int now) {
    Note was = before.row(old).note();
    Note is = after.row(now).note();
    return (was.isPitch() && is.isPitch())
        ? is.value() - was.value() == transposition
        : was.equals(is);
  }

  private boolean isEvident(Run run) {
    return run.offset() == 0
        || run.rows().size() >= LONG_RUN
        || run.rows().stream()
            .anyMatch(
                row ->
                    gain(row, row + run.offset()) >= SAME_NOTE
                        && (transposition == 0 || run.rows().size() > 1));
  }

  private Link straightChain() {
    Link chain = START;
    for (int row : before.rows().keySet()) {
      chain = new Link(row, 0, chain.score() + gain(row, row), chain);
    }
    return chain;
  }

  private Link bestChain() {
    Map<Integer, Link> byOffset = new HashMap<>(Map.of(0, START));
    // For the old rows so far: the best chain that uses only the first j new rows.
    Link[] upTo = new Link[after.filledCount() + 1];
    Arrays.fill(upTo, START);
    for (int i = 0; i < before.filledCount(); i++) {
      Link[] next = upTo.clone();
      for (int j = 0; j < after.filledCount(); j++) {
        int row = before.filledNumber(i);
        int offset = after.filledNumber(j) - row;
        double gain = gain(row, row + offset);
        Link link = new Link(row, offset, upTo[j].score() - SHIFT + gain, upTo[j]);
        Link inLine = byOffset.get(offset);
        if (inLine != null && inLine.score() + gain >= link.score()) {
          link = new Link(row, offset, inLine.score() + gain, inLine);
        }
        byOffset.put(offset, link);
        next[j + 1] = better(better(upTo[j + 1], next[j]), link);
      }
      upTo = next;
    }
    return upTo[after.filledCount()];
  }

  private static Link better(Link one, Link other) {
    return other.score() > one.score() ? other : one;
  }

  /** The interval by which most notes have moved, if there are several and they agree. */
  private static int transposition(int[] before, int[] after) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int i = 0; i < Math.min(before.length, after.length); i++) {
      int count = counts.merge(after[i] - before[i], 1, Integer::sum);
      if (count > 1 && 4 * count > 3 * before.length) {
        return after[i] - before[i];
      }
    }
    return 0;
  }

  private static int[] pitches(Pattern pattern) {
    return IntStream.range(0, pattern.filledCount())
        .mapToObj(i -> pattern.filledRow(i).note())
        .filter(Note::isPitch)
        .mapToInt(Note::value)
        .toArray();
  }
}
