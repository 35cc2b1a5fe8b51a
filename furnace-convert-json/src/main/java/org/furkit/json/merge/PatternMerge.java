package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.json.align.Jumps;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.RowAlignment;
import org.furkit.json.form.RowShape;
import org.furkit.json.shape.TextShape;

/**
 * Merges a pattern cell by cell, after taking one side's edits to where the other moved the rows.
 */
final class PatternMerge {
  private final Place place;
  private final int length;
  private final MergeLog log;

  PatternMerge(Place place, int length, MergeLog log) {
    this.place = place;
    this.length = length;
    this.log = log;
  }

  Pattern merge(Versions<Pattern> patterns) {
    Revision leader = patterns.leader(Pattern::equals);
    if (leader != null) {
      return patterns.get(leader);
    }
    String name =
        new ValueMerge(log)
            .merge(place.detail("name", "name"), TextShape.INSTANCE, patterns.map(Pattern::name));
    return mergeRows(patterns.map(pattern -> pattern.withName(""))).withName(name);
  }

  private Pattern mergeRows(Versions<Pattern> patterns) {
    Revision leader = patterns.leader(Pattern::equals);
    if (leader != null) {
      return patterns.get(leader);
    }
    Versions<Matching> rows =
        patterns.map(pattern -> RowAlignment.match(patterns.base(), pattern, length));
    List<Revision> movers =
        Revision.SIDES.stream().filter(side -> !rows.get(side).keepsPositions()).toList();
    if (movers.isEmpty()) {
      return mergeInPlace(patterns, (side, row) -> rows.get(side).isDoubtful(row));
    }
    Revision mover = movers.get(0);
    Matching moves = rows.get(mover);
    Versions<Pattern> aligned = null;
    if (movers.size() == 1 && canFollow(patterns, mover.other(), moves, rows.get(mover.other()))) {
      aligned =
          Versions.of(each -> each == mover ? patterns.get(each) : move(patterns.get(each), moves));
    } else if (rows.ours().agreesWith(rows.theirs())) {
      aligned = new Versions<>(move(patterns.base(), moves), patterns.ours(), patterns.theirs());
    } else if (Revision.SIDES.stream().allMatch(side -> staysClear(patterns, side, rows))) {
      aligned = patterns;
    }
    if (aligned != null) {
      return mergeInPlace(aligned, (side, row) -> false);
    }
    return patterns.get(
        log.conflict(
            place,
            movers.size() > 1
                ? "the two sides moved its rows differently"
                : mover.word()
                    + " moved its rows, and there is no telling where the edits of "
                    + mover.other().word()
                    + " belong"));
  }

  /** Whether every row that a side has edited has one certain place after the other's moves. */
  private boolean canFollow(
      Versions<Pattern> patterns, Revision side, Matching moves, Matching own) {
    return editedRows(patterns, side)
        .allMatch(
            row -> moves.newIndex(row) != NONE && !moves.isDoubtful(row) && !own.isDoubtful(row));
  }

  /** Whether a side has changed only rows that the other side has left where they were. */
  private boolean staysClear(Versions<Pattern> patterns, Revision side, Versions<Matching> rows) {
    Matching other = rows.get(side.other());
    return editedRows(patterns, side)
        .allMatch(row -> other.newIndex(row) == row && !other.isDoubtful(row));
  }

  private IntStream editedRows(Versions<Pattern> patterns, Revision side) {
    return IntStream.range(0, Pattern.MAX_ROWS)
        .filter(row -> !patterns.base().row(row).equals(patterns.get(side).row(row)));
  }

  private static Pattern move(Pattern pattern, Matching moves) {
    Pattern.Builder moved = Pattern.builder();
    moves.survivors().forEach(row -> moved.row(moves.newIndex(row), pattern.row(row)));
    return moved.build();
  }

  private Pattern mergeInPlace(
      Versions<Pattern> patterns, BiPredicate<Revision, Integer> doubtful) {
    Pattern.Builder merged = Pattern.builder();
    int end = Math.max(patterns.ours().length(), patterns.theirs().length());
    for (int i = 0; i < Math.max(end, patterns.base().length()); i++) {
      int number = i;
      merged.row(
          number,
          mergeRow(
              place.row(number),
              patterns.map(pattern -> pattern.row(number)),
              side -> doubtful.test(side, number)));
    }
    return merged.build();
  }

  private Row mergeRow(Place row, Versions<Row> rows, Predicate<Revision> doubtful) {
    for (Revision side : Revision.SIDES) {
      Row edited = rows.get(side.other());
      if (edited.equals(rows.base()) || edited.equals(rows.get(side))) {
        continue;
      }
      String other = ", " + side.other().word() + " changed it to " + edited;
      if (doubtful.test(side)) {
        return rows.get(log.conflict(row, side.word() + " rewrote this passage" + other));
      }
      if (rows.base().note().isPitch()
          && !rows.get(side).note().isPitch()
          && edited.note().equals(rows.base().note())
          && addsToNote(rows.base(), edited, rows.get(side))) {
        return rows.get(log.conflict(row, side.word() + " removed its note" + other));
      }
    }
    return new ValueMerge(log).merge(row, RowShape.INSTANCE, rows);
  }

  /** Whether {@code edited} has a new instrument, volume or effect that {@code other} has not. */
  private static boolean addsToNote(Row base, Row edited, Row other) {
    List<Effect> added = new ArrayList<>(edited.effects());
    added.removeAll(base.effects());
    added.removeAll(other.effects());
    return isNew(edited.instrument(), base.instrument(), other.instrument())
        || isNew(edited.volume(), base.volume(), other.volume())
        || added.stream().anyMatch(effect -> !effect.isEmpty() && !Jumps.isJump(effect));
  }

  private static boolean isNew(int cell, int base, int other) {
    return cell != Row.NONE && cell != base && cell != other;
  }
}
