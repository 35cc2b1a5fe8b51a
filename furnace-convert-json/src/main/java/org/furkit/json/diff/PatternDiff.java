package org.furkit.json.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.io.Quoting;

/** Compares patterns: first by edits that sweep over many rows, then row by row. */
final class PatternDiff {
  /** From this many rows with one and the same edit, they share a line. */
  private static final int REPEATED = 4;

  private final Findings findings;
  private final Subsong subsong;

  PatternDiff(Findings findings, Subsong subsong) {
    this.findings = findings;
    this.subsong = subsong;
  }

  void compare(Place place, Pattern before, Pattern after) {
    findings.showing(
        new Picture.Patterns(before, after, subsong),
        () -> {
          if (after.isEmpty()) {
            findings.removed(place.saying("all rows"), Words.count(before.filledCount(), "row"));
          } else {
            compareRows(place, before, after);
          }
        });
  }

  void removed(Place place, Pattern pattern) {
    findings.showing(
        new Picture.Patterns(pattern, Pattern.EMPTY, subsong),
        () -> findings.removed(place, Words.count(pattern.filledCount(), "row")));
  }

  /**
   * Reports new content, as a variation of one of the old channel's patterns if that is shorter.
   *
   * @param isNew whether the number is new too, rather than that of an empty pattern in use
   */
  void added(Place place, Pattern pattern, Channel old, boolean isNew) {
    int model = modelOf(pattern, old);
    Pattern origin = old.pattern(model);
    findings.showing(
        new Picture.Patterns(origin, pattern, subsong),
        () -> {
          if (model != Matching.NONE) {
            findings.added(place, "a copy of pattern " + Words.hex(model));
          } else if (isNew) {
            findings.added(place, Words.count(pattern.filledCount(), "row"));
          }
          compareRows(place, origin, pattern);
        });
  }

  private static int modelOf(Pattern pattern, Channel old) {
    int model = Matching.NONE;
    int fewest = pattern.filledCount() / 2;
    for (Map.Entry<Integer, Pattern> entry : old.patterns().entrySet()) {
      Pattern candidate = entry.getValue();
      if (Math.abs(candidate.filledCount() - pattern.filledCount()) < fewest) {
        List<Sweep> sweeps = Sweep.explain(candidate, pattern);
        int changes = Sweep.cost(sweeps, candidate, pattern);
        if (changes < fewest) {
          fewest = changes;
          model = entry.getKey();
        }
      }
    }
    return model;
  }

  private void compareRows(Place place, Pattern before, Pattern after) {
    if (!before.name().equals(after.name()) && !before.isEmpty()) {
      findings.changed(
          place.detail("name", "name"), Quoting.quote(before.name()), Quoting.quote(after.name()));
    } else if (before.isEmpty() && !after.name().isEmpty()) {
      findings.added(place.detail("name", "name"), Quoting.quote(after.name()));
    }
    List<Sweep> sweeps = Sweep.explain(before, after);
    for (Sweep sweep : sweeps) {
      findings.add(sweep.kind(), place.saying(sweep.description()), "", "");
    }
    listRows(place, Sweep.result(sweeps, before), after);
  }

  private void listRows(Place place, Pattern before, Pattern after) {
    Map<RowEdit, List<Integer>> edits = new LinkedHashMap<>();
    List<Integer> differing = Sweep.differingRows(before, after);
    int columns = 0;
    for (int row : differing) {
      if (before.row(row).note().equals(after.row(row).note()) && !before.isEmpty()) {
        edits
            .computeIfAbsent(
                RowEdit.between(before.row(row), after.row(row)), edit -> new ArrayList<>())
            .add(row);
      }
      columns =
          Math.max(
              columns, Math.max(before.row(row).effects().size(), after.row(row).effects().size()));
    }
    edits.values().removeIf(rows -> rows.size() < REPEATED);
    edits.forEach(
        (edit, rows) -> {
          String numbers = rows.stream().map(String::valueOf).collect(Collectors.joining(" "));
          findings.changed(
              place.detail("rows " + numbers + ":", "rows"), edit.before(), edit.after());
        });
    for (int row : differing) {
      if (before.isEmpty()) {
        findings.added(place.row(row), after.row(row).toString());
      } else if (edits.values().stream().noneMatch(rows -> rows.contains(row))) {
        findings.changed(
            place.row(row), cells(before.row(row), columns), cells(after.row(row), columns));
      }
    }
  }

  private static String cells(Row row, int columns) {
    return row + (" " + Effect.NONE).repeat(columns - row.effects().size());
  }
}
