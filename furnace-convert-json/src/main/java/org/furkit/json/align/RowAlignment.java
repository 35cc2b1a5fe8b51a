package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;

/**
 * Matches the rows of two revisions of a pattern, the empty ones included.
 *
 * <p>A row stays where it is unless the filled rows show that it was shifted or stretched. An empty
 * row moves with the filled rows around it. If those moved differently, it is doubtful.
 */
public final class RowAlignment {
  private static final int MAX_FACTOR = 8;

  /** A pattern with fewer filled rows is too short to tell rewriting from editing. */
  private static final int REWRITABLE = 4;

  private final Pattern before;
  private final Pattern after;
  private final int length;
  private final RowShifts shifts;
  private final Matching rows;

  private RowAlignment(Pattern before, Pattern after, int length) {
    this.before = before;
    this.after = after;
    this.length = length;
    shifts = new RowShifts(before, after);
    rows = new Matching(length, length);
  }

  /** Pairs the row numbers of two patterns, up to the pattern length at least. */
  public static Matching match(Pattern before, Pattern after, int patternLength) {
    int length = Math.max(patternLength, Math.max(before.length(), after.length()));
    return before.equals(after)
        ? Matching.byPosition(length, length)
        : new RowAlignment(before, after, length).match();
  }

  private Matching match() {
    Stretch stretch = bestStretch();
    double lead = stretch.isIdentity() ? -1 : score(stretch) - shifts.score();
    if (lead > RowShifts.SHIFT) {
      for (int row = 0; row < length && stretch.row(row) < length; row += stretch.divisor()) {
        rows.pair(row, stretch.row(row));
      }
      return rows;
    }
    if (lead >= 0 && after.filledCount() < before.filledCount()) {
      // Thinning out a steady beat gives the same rows as expanding it.
      IntStream.range(1, length).forEach(rows::doubt);
    }
    List<RowShifts.Run> runs = shifts.runs();
    boolean rewritten = isRewritten(runs);
    if (rewritten || runs.stream().allMatch(run -> run.offset() == 0)) {
      IntStream.range(0, length).forEach(row -> rows.pair(row, row));
    } else {
      followRuns(runs);
    }
    List<Integer> lost = filledRows(before).filter(row -> !isIntact(row)).boxed().toList();
    if (isShuffled(lost)) {
      IntStream.range(0, length)
          .filter(row -> rows.newIndex(row) != row || isWithin(lost, row))
          .forEach(rows::doubt);
    } else if (rewritten) {
      lost.forEach(rows::doubt);
    }
    return rows;
  }

  /** The stretch from row 0 that explains most, of those that several rows bear out. */
  private Stretch bestStretch() {
    return IntStream.rangeClosed(2, MAX_FACTOR)
        .boxed()
        .flatMap(factor -> Stream.of(new Stretch(factor, 1, false), new Stretch(1, factor, false)))
        .filter(
            stretch ->
                filledRows(before)
                        .filter(
                            row ->
                                row > 0
                                    && stretch.keeps(row)
                                    && shifts.isSame(row, stretch.row(row)))
                        .count()
                    > 1)
        .max(Comparator.comparingDouble(this::score))
        .orElse(Stretch.IDENTITY);
  }

  private double score(Stretch stretch) {
    return filledRows(before)
        .filter(stretch::keeps)
        .mapToDouble(row -> shifts.gain(row, stretch.row(row)))
        .sum();
  }

  private boolean isRewritten(List<RowShifts.Run> runs) {
    long kept =
        runs.stream()
            .mapToLong(
                run ->
                    run.rows().stream()
                        .filter(r -> shifts.hasSameNote(r, r + run.offset()))
                        .count())
            .sum();
    int fewer = Math.min(before.filledCount(), after.filledCount());
    return before.filledCount() >= REWRITABLE && 2 * kept < fewer;
  }

  private void followRuns(List<RowShifts.Run> runs) {
    for (RowShifts.Run run : runs) {
      IntStream.rangeClosed(run.first(), run.last()).forEach(row -> place(row, run.offset()));
    }
    // If the last rows have stayed, blocks were moved, and the rows around those have stayed too.
    RowShifts.Run last = runs.get(runs.size() - 1);
    RowShifts.Run previous = RowShifts.Run.START;
    for (RowShifts.Run next : runs) {
      boolean around = last.offset() == 0 && (previous.offset() == 0 || next.offset() == 0);
      boolean certain = around || previous.offset() == next.offset();
      fill(previous.last() + 1, next.first(), around ? 0 : previous.offset(), certain);
      if (previous.offset() != next.offset()) {
        doubtRepeats(previous.last() + 1, 1, previous.offset());
        doubtRepeats(next.first() - 1, -1, next.offset());
      }
      previous = next;
    }
    // One row that has moved may have been moved alone.
    fill(last.last() + 1, length, last.offset(), last.offset() == 0 || last.rows().size() > 1);
    RowShifts.Run anchor = runs.size() > 1 ? runs.get(runs.size() - 2) : RowShifts.Run.START;
    if (last.offset() != 0 && fitsOtherwise(anchor, last.offset())) {
      IntStream.range(anchor.last() + 1, length).forEach(rows::doubt);
    }
  }

  /** Whether the rows after a run fit another shift as well, as those of a steady beat may. */
  private boolean fitsOtherwise(RowShifts.Run anchor, int offset) {
    IntToDoubleFunction score =
        shift ->
            filledRows(before)
                .filter(row -> row > anchor.last() && row + shift > anchor.last() + anchor.offset())
                .mapToDouble(row -> shifts.gain(row, row + shift))
                .sum();
    double own = score.applyAsDouble(offset);
    return IntStream.range(-length, length)
        .anyMatch(shift -> shift != offset && score.applyAsDouble(shift) >= own);
  }

  private void fill(int from, int to, int offset, boolean certain) {
    for (int row = from; row < to; row++) {
      place(row, offset);
      if (!certain || !before.row(row).isEmpty()) {
        rows.doubt(row);
      }
    }
  }

  private void place(int row, int offset) {
    if (rows.bothFree(row, row + offset)) {
      rows.pair(row, row + offset);
    }
  }

  /** Among equal rows, there is no telling where one shift ends and the next begins. */
  private void doubtRepeats(int from, int step, int offset) {
    for (int row = from; Math.min(row, row + offset) >= 0 && row < length; row += step) {
      if (!before.row(row).equals(after.row(row + offset))) {
        return;
      }
      if (!before.row(row).isEmpty()) {
        rows.doubt(row);
      }
    }
  }

  private boolean isIntact(int row) {
    return rows.newIndex(row) != NONE && shifts.isSame(row, rows.newIndex(row));
  }

  /** Whether nearly all the lost rows have turned up elsewhere, as when a selection is flipped. */
  private boolean isShuffled(List<Integer> lost) {
    List<Row> strays = new ArrayList<>();
    filledRows(after)
        .filter(row -> rows.oldIndex(row) == NONE || !isIntact(rows.oldIndex(row)))
        .forEach(row -> strays.add(after.row(row)));
    int found = 0;
    for (int row : lost) {
      found += strays.remove(before.row(row)) ? 1 : 0;
    }
    return found >= 2 && 4 * found >= 3 * lost.size();
  }

  private static boolean isWithin(List<Integer> rows, int row) {
    return row >= rows.get(0) && row <= rows.get(rows.size() - 1);
  }

  private static IntStream filledRows(Pattern pattern) {
    return IntStream.range(0, pattern.filledCount()).map(pattern::filledNumber);
  }
}
