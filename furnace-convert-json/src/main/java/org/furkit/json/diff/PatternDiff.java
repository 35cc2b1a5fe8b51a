package org.furkit.json.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.chip.EffectDescription;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.io.Quoting;

/** Compares patterns: first by moved rows, then by bulk edits, then row by row. */
final class PatternDiff {
  /** From this many rows with one and the same edit, they share a line. */
  private static final int REPEATED = 4;

  private final Findings findings;
  private final Subsong subsong;
  private final ChipDescription chip;

  PatternDiff(Findings findings, Subsong subsong, ChipDescription chip) {
    this.chip = chip;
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
        new Picture.Patterns(pattern, null, subsong),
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
        new Picture.Patterns(isNew || model != Matching.NONE ? null : origin, pattern, subsong),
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
        int changes = BulkEdit.cost(candidate, pattern);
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
    MovedRows moves = MovedRows.between(before, after, subsong.patternLength());
    moves.descriptions().forEach(each -> findings.moved(place.saying(each), "", ""));
    for (int row : moves.lost()) {
      findings.removed(place.detail("old row " + row, "rows"), before.row(row).toString());
    }
    List<BulkEdit> edits = BulkEdit.explain(moves.result(), after);
    for (BulkEdit edit : edits) {
      findings.add(edit.kind(), place.saying(edit.description()), "", "");
    }
    Pattern explained = BulkEdit.result(edits, moves.result());
    List<Integer> differing = new ArrayList<>(BulkEdit.differingRows(explained, after));
    if (!before.isEmpty()) {
      differing.removeAll(listRepeatedEdits(place, differing, explained, after));
    }
    listRows(place, differing, moves.result(), after);
  }

  /** Reports each edit that was made in many rows on one line, and returns those rows. */
  private List<Integer> listRepeatedEdits(
      Place place, List<Integer> differing, Pattern before, Pattern after) {
    Map<RowEdit, List<Integer>> edits = new LinkedHashMap<>();
    for (int row : differing) {
      if (before.row(row).note().equals(after.row(row).note())) {
        edits
            .computeIfAbsent(
                RowEdit.between(before.row(row), after.row(row)), edit -> new ArrayList<>())
            .add(row);
      }
    }
    edits.values().removeIf(rows -> rows.size() < REPEATED);
    edits.forEach(
        (edit, rows) -> {
          String numbers = rows.stream().map(String::valueOf).collect(Collectors.joining(" "));
          findings.changed(
              place.detail("rows " + numbers + ":", "rows"),
              edit.before(),
              edit.after(),
              effectNames(before.row(rows.get(0)), after.row(rows.get(0))));
        });
    return edits.values().stream().flatMap(List::stream).toList();
  }

  /** Shows whole rows, with the cells that they really had before any bulk edit. */
  private void listRows(Place place, List<Integer> rows, Pattern before, Pattern after) {
    int columns =
        rows.stream()
            .mapToInt(
                row -> Math.max(before.row(row).effects().size(), after.row(row).effects().size()))
            .max()
            .orElse(0);
    for (int row : rows) {
      if (before.isEmpty()) {
        findings.added(place.row(row), after.row(row).toString());
      } else {
        findings.changed(
            place.row(row),
            cells(before.row(row), columns),
            cells(after.row(row), columns),
            effectNames(before.row(row), after.row(row)));
      }
    }
  }

  /** What the effects do that only one of two rows has. */
  private String effectNames(Row before, Row after) {
    return Stream.concat(
            before.effects().stream().filter(effect -> !after.effects().contains(effect)),
            after.effects().stream().filter(effect -> !before.effects().contains(effect)))
        .flatMap(effect -> chip.effect(effect.code()).stream())
        .map(EffectDescription::name)
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String cells(Row row, int columns) {
    return row + (" " + Effect.NONE).repeat(columns - row.effects().size());
  }
}
