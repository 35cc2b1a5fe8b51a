package org.furkit.json.diff;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.furkit.core.model.Pattern;
import org.furkit.json.align.Matching;
import org.furkit.json.align.RowAlignment;
import org.furkit.json.align.Stretch;

/**
 * The rows of a pattern that were shifted or stretched.
 *
 * @param descriptions what was done, a line for each run of rows
 * @param result the old pattern with its rows where they are now
 * @param lost the old numbers of the filled rows that were pushed out or written over
 */
record MovedRows(List<String> descriptions, Pattern result, List<Integer> lost) {

  /** A single row that has moved is clearer as two changed rows, and so is a guess. */
  static MovedRows between(Pattern before, Pattern after, int patternLength) {
    Matching rows = RowAlignment.match(before, after, patternLength);
    Set<Integer> filled = before.rows().keySet();
    List<Integer> moved =
        filled.stream()
            .filter(row -> rows.newIndex(row) != row && rows.newIndex(row) != NONE)
            .toList();
    Pattern.Builder result = Pattern.builder().name(before.name());
    rows.survivors().forEach(row -> result.row(rows.newIndex(row), before.row(row)));
    List<String> descriptions = moved.size() < 2 ? List.of() : describe(moved, rows);
    List<Integer> lost = filled.stream().filter(row -> rows.newIndex(row) == NONE).toList();
    int lines = descriptions.size() + lost.size() + BulkEdit.cost(result.build(), after);
    if (descriptions.isEmpty() || lines >= BulkEdit.cost(before, after)) {
      return new MovedRows(List.of(), before, List.of());
    }
    return new MovedRows(descriptions, result.build(), lost);
  }

  private static List<String> describe(List<Integer> moved, Matching rows) {
    int first = moved.get(0);
    int target = rows.newIndex(first);
    if (Math.min(first, target) > 0
        && moved.stream().allMatch(row -> rows.newIndex(row) * first == row * target)
        && Math.max(first, target) % Math.min(first, target) == 0) {
      return List.of(
          describe(new Stretch(Math.max(1, target / first), Math.max(1, first / target), false)));
    }
    List<String> runs = new ArrayList<>();
    for (int start = 0, end = 1; start < moved.size(); start = end++) {
      int distance = rows.newIndex(moved.get(start)) - moved.get(start);
      while (end < moved.size() && rows.newIndex(moved.get(end)) - moved.get(end) == distance) {
        end++;
      }
      String direction = distance > 0 ? " moved down by " : " moved up by ";
      runs.add(BulkEdit.span(moved.subList(start, end)) + direction + Math.abs(distance));
    }
    return runs;
  }

  /** A stretch in the words of Furnace's menu. */
  static String describe(Stretch stretch) {
    return stretch.divisor() == 1
        ? "rows expanded by " + stretch.multiplier()
        : "rows collapsed by " + stretch.divisor();
  }
}
