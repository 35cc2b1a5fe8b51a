package org.furkit.json.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.json.diff.Picture;

/**
 * Two revisions of a pattern side by side, with the cells that differ marked. A pattern that is new
 * or gone stands alone.
 */
final class TrackerView {
  private TrackerView() {}

  static String of(Picture.Patterns patterns) {
    Pattern before = Objects.requireNonNullElse(patterns.before(), Pattern.EMPTY);
    Pattern after = Objects.requireNonNullElse(patterns.after(), Pattern.EMPTY);
    int columns = Math.max(1, Math.max(before.effectColumns(), after.effectColumns()));
    StringBuilder html = new StringBuilder("<table class=\"tracker\">\n<tr><th></th>");
    if (patterns.before() == null) {
      html.append("<th>new</th>");
    } else {
      html.append(patterns.after() == null ? "<th>removed</th>" : "<th>before</th><th>after</th>");
    }
    html.append("</tr>\n");
    for (int row = 0; row < Math.max(patterns.subsong().patternLength(), before.length()); row++) {
      html.append("<tr")
          .append(highlight(row, patterns.subsong()))
          .append("><th>")
          .append(row)
          .append("</th>");
      List<String> old = cells(before.row(row), columns);
      List<String> now = cells(after.row(row), columns);
      if (patterns.before() != null) {
        side(html, old, now, "del");
      }
      if (patterns.after() != null) {
        side(html, now, old, "ins");
      }
      html.append("</tr>\n");
    }
    return html.append("</table>\n").toString();
  }

  private static String highlight(int row, Subsong subsong) {
    if (subsong.rowsPerBar() > 0 && row % subsong.rowsPerBar() == 0) {
      return " class=\"bar\"";
    }
    return subsong.rowsPerBeat() > 0 && row % subsong.rowsPerBeat() == 0 ? " class=\"beat\"" : "";
  }

  private static List<String> cells(Row row, int columns) {
    List<String> cells = new ArrayList<>(List.of(row.toString().split(" ", -1)));
    cells.addAll(Collections.nCopies(columns - row.effects().size(), Effect.NONE.toString()));
    return cells;
  }

  /** The classes n, i, v and f colour the note, the instrument, the volume and the effects. */
  private static void side(
      StringBuilder html, List<String> cells, List<String> others, String mark) {
    html.append("<td>");
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      String tag = cell.equals(others.get(i)) ? "span" : mark;
      html.append(i == 0 ? "" : " ");
      if (cell.chars().allMatch(character -> character == '.')) {
        html.append(
            tag.equals(mark) ? "<" + mark + " class=\"e\">" + cell + "</" + mark + ">" : cell);
      } else {
        html.append('<')
            .append(tag)
            .append(" class=\"")
            .append("nivf".charAt(Math.min(i, 3)))
            .append("\">");
        html.append(cell).append("</").append(tag).append('>');
      }
    }
    html.append("</td>");
  }
}
