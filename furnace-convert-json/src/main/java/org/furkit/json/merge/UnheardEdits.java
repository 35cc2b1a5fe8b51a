package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Pattern;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.RowAlignment;

/** Finds the edits to a subsong that are played on their own side, but not after the merge. */
final class UnheardEdits {
  private final SubsongRevisions revisions;
  private final MergedSubsong merged;
  private final Revision side;
  private final Playthrough own;
  private final Playthrough after;
  private final Map<Place, Set<MergedSubsong.Cell>> found = new LinkedHashMap<>();
  private final Set<Integer> unreachedOrders = new HashSet<>();

  private UnheardEdits(
      SubsongRevisions revisions,
      MergedSubsong merged,
      Revision side,
      Compatibility ownRules,
      Compatibility mergedRules) {
    this.revisions = revisions;
    this.merged = merged;
    this.side = side;
    own = new Playthrough(revisions.subsongs().get(side), ownRules);
    after = new Playthrough(merged.result(), mergedRules);
  }

  /** The place of each such edit in the side's own numbers, with the cells that play it there. */
  static Map<Place, Set<MergedSubsong.Cell>> find(
      SubsongRevisions revisions,
      MergedSubsong merged,
      Revision side,
      Versions<Compatibility> rules) {
    Revision leader = rules.leader(Compatibility::equals);
    UnheardEdits edits =
        new UnheardEdits(
            revisions, merged, side, rules.get(side), rules.get(leader == null ? side : leader));
    edits.checkOrders();
    for (int channel = 0; channel < revisions.width(); channel++) {
      for (int number :
          revisions.subsongs().get(side).channels().get(channel).patterns().keySet()) {
        edits.checkPattern(channel, number);
      }
    }
    return edits.found;
  }

  private void checkOrders() {
    Matching orders = revisions.orders(side);
    for (int order = 0; order < orders.newSize(); order++) {
      int base = orders.oldIndex(order);
      int number = merged.orders().number(side, order);
      if ((base == NONE || revisions.alignments().get(side).isOrderChanged(base))
          && own.reaches(order)
          && number != NONE
          && !after.reaches(number)) {
        // One conflict stands for a whole section.
        if (!unreachedOrders.contains(order - 1)) {
          found.put(revisions.place().order(order), Set.of());
        }
        unreachedOrders.add(order);
      }
    }
  }

  private void checkPattern(int channel, int number) {
    PartMerge part = merged.part(channel);
    Pattern pattern = part.pattern(side, number);
    Pattern source = part.pattern(Revision.BASE, revisions.patterns(side, channel).source(number));
    if (pattern.equals(source)) {
      return;
    }
    List<Integer> heirs = part.heirs(side, number);
    Map<Integer, Matching> rowsInHeirs = new HashMap<>();
    for (int heir : heirs) {
      Pattern result = merged.result().channels().get(channel).pattern(heir);
      rowsInHeirs.put(heir, RowAlignment.match(pattern, result, revisions.longestPatternLength()));
    }
    for (int row : pattern.rows().keySet()) {
      if (!heirs.isEmpty()
          && !pattern.row(row).equals(source.row(row))
          && row < merged.result().patternLength()
          && rowsInHeirs.entrySet().stream()
              .noneMatch(
                  heir -> after.plays(channel, heir.getKey(), heir.getValue().follow(row)))) {
        Set<MergedSubsong.Cell> cells = unreportedCells(channel, number, row);
        if (!cells.isEmpty()) {
          found.put(
              revisions.channelPlace(channel).pattern(number, pattern.name()).row(row), cells);
          return;
        }
      }
    }
  }

  /** The cells that play a row on its own side, apart from those that are a conflict already. */
  private Set<MergedSubsong.Cell> unreportedCells(int channel, int number, int row) {
    return own.ordersPlaying(channel, number, row)
        .filter(order -> !unreachedOrders.contains(order) && !isDisputed(order, channel))
        .mapToObj(order -> new MergedSubsong.Cell(order, channel))
        .collect(Collectors.toSet());
  }

  private boolean isDisputed(int order, int channel) {
    int number = merged.orders().number(side, order);
    if (number != NONE) {
      return merged.part(channel).isDisputed(merged.orders().slots().get(number));
    }
    int base = revisions.orders(side).oldIndex(order);
    return base == NONE || merged.orders().need(side, base, order) != null;
  }
}
