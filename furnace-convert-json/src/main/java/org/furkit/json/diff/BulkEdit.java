package org.furkit.json.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.common.Words;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.json.Change;
import org.jspecify.annotations.Nullable;

/**
 * One edit of a tracker's that changes many rows at once, such as a transposition.
 *
 * @param kind how it is reported
 * @param description what was done
 * @param result the pattern after it
 */
record BulkEdit(Change.Kind kind, String description, Pattern result) {
  /** Fewer changed cells are clearer one by one, unless they are all that there is. */
  private static final int WORTHWHILE = 3;

  /** The columns in which a bulk edit replaces one number by another. */
  private enum Column {
    NOTE,
    INSTRUMENT,
    VOLUME;

    private static final int EMPTY = Integer.MIN_VALUE;

    int get(Row row) {
      return switch (this) {
        case NOTE -> row.note().isPitch() ? row.note().value() : EMPTY;
        case INSTRUMENT -> row.instrument() == Row.NONE ? EMPTY : row.instrument();
        case VOLUME -> row.volume() == Row.NONE ? EMPTY : row.volume();
      };
    }

    Row set(Row row, int value) {
      return switch (this) {
        case NOTE -> row.withNote(Note.pitch(value));
        case INSTRUMENT -> row.withInstrument(value);
        case VOLUME -> row.withVolume(value);
      };
    }
  }

  /** The edits that tell the change from {@code before} to {@code after} in fewer lines. */
  static List<BulkEdit> explain(Pattern before, Pattern after) {
    List<BulkEdit> edits = new ArrayList<>();
    for (BulkEdit next; (next = best(result(edits, before), after)) != null; ) {
      edits.add(next);
    }
    // In a pattern that was rewritten, a few cells always change alike by chance.
    return 3 * cost(edits, before, after) <= 2 * cost(List.of(), before, after) ? edits : List.of();
  }

  /** The lines that it takes to report the bulk edits, and the rows that they leave unexplained. */
  static int cost(Pattern before, Pattern after) {
    return cost(explain(before, after), before, after);
  }

  private static int cost(List<BulkEdit> edits, Pattern before, Pattern after) {
    return edits.size() + differingRows(result(edits, before), after).size();
  }

  static Pattern result(List<BulkEdit> edits, Pattern before) {
    return edits.isEmpty() ? before : edits.get(edits.size() - 1).result;
  }

  private static @Nullable BulkEdit best(Pattern before, Pattern after) {
    List<Integer> differing = differingRows(before, after);
    BulkEdit edit = null;
    for (Column column : Column.values()) {
      edit = edit == null ? longestRun(column, before, after, differing) : edit;
    }
    return edit;
  }

  static List<Integer> differingRows(Pattern a, Pattern b) {
    return IntStream.range(0, Math.max(a.length(), b.length()))
        .filter(row -> !a.row(row).equals(b.row(row)))
        .boxed()
        .toList();
  }

  /** The longest run of cells that all changed in the same way. */
  private static @Nullable BulkEdit longestRun(
      Column column, Pattern before, Pattern after, List<Integer> differing) {
    List<Integer> best = List.of();
    int cells = 0;
    for (int start : differing) {
      List<Integer> run = best.contains(start) ? best : runFrom(start, column, before, after);
      best = run.size() > best.size() ? run : best;
    }
    for (int i = 0; i < before.filledCount(); i++) {
      cells += column.get(before.filledRow(i)) == Column.EMPTY ? 0 : 1;
    }
    boolean whole = best.size() == cells;
    if (best.size() < (whole ? 2 : WORTHWHILE)) {
      return null;
    }
    Pattern.Builder result = before.toBuilder();
    for (int row : best) {
      result.row(row, column.set(before.row(row), column.get(after.row(row))));
    }
    int old = column.get(before.row(best.get(0)));
    int now = column.get(after.row(best.get(0)));
    String amount = (now > old ? "up by " : "down by ");
    String description =
        switch (column) {
          case NOTE -> "transposed " + amount + Words.count(Math.abs(now - old), "semitone");
          case INSTRUMENT -> "instrument " + Words.hex(old) + " replaced by " + Words.hex(now);
          case VOLUME -> "volume " + amount + Math.abs(now - old);
        };
    return new BulkEdit(
        column == Column.NOTE ? Change.Kind.TRANSPOSED : Change.Kind.CHANGED,
        whole ? description : span(best) + " " + description,
        result.build());
  }

  /** The rows from {@code start} on that changed as it did, up to the first that did not. */
  private static List<Integer> runFrom(int start, Column column, Pattern before, Pattern after) {
    int old = column.get(before.row(start));
    int now = column.get(after.row(start));
    List<Integer> run = new ArrayList<>();
    if (old == now || old == Column.EMPTY || now == Column.EMPTY) {
      return run;
    }
    for (int row = start; row < before.length(); row++) {
      int value = column.get(before.row(row));
      if (value != Column.EMPTY && (column != Column.INSTRUMENT || value == old)) {
        if (column.get(after.row(row)) != value + now - old) {
          break;
        }
        run.add(row);
      }
    }
    return run;
  }

  static String span(List<Integer> rows) {
    return rows.size() == 1
        ? "row " + rows.get(0)
        : "rows " + rows.get(0) + " to " + rows.get(rows.size() - 1);
  }
}
