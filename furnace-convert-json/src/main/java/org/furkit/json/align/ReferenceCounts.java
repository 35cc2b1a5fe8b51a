package org.furkit.json.align;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.Note;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;

/** Counts the places where a reference to one old item has become a reference to one new item. */
final class ReferenceCounts {
  private final Map<List<Integer>, Integer> counts = new HashMap<>();
  private final Map<Integer, Integer> totals = new HashMap<>();

  void add(int oldIndex, int newIndex) {
    if (oldIndex >= 0 && newIndex >= 0) {
      counts.merge(List.of(oldIndex, newIndex), 1, Integer::sum);
      totals.merge(oldIndex, 1, Integer::sum);
    }
  }

  /**
   * Counts the instruments of the rows that still have their note. Channels and patterns are not
   * matched yet, so a pattern is looked for by its notes, and else in its old place.
   */
  void addInstruments(Subsong before, Subsong after) {
    Map<List<Note>, List<Pattern>> oldPatterns = byNotes(before);
    Map<List<Note>, List<Pattern>> newPatterns = byNotes(after);
    Map<List<Note>, Integer> seen = new HashMap<>();
    for (int channel = 0; channel < before.channels().size(); channel++) {
      for (Map.Entry<Integer, Pattern> old : before.channels().get(channel).patterns().entrySet()) {
        List<Note> notes = notes(old.getValue());
        List<Pattern> same = newPatterns.getOrDefault(notes, List.of());
        if (same.size() == oldPatterns.getOrDefault(notes, List.of()).size()) {
          addInstruments(old.getValue(), same.get(seen.merge(notes, 1, Integer::sum) - 1));
        } else if (before.channels().size() == after.channels().size()) {
          addInstruments(old.getValue(), after.channels().get(channel).pattern(old.getKey()));
        }
      }
    }
  }

  private void addInstruments(Pattern before, Pattern after) {
    for (int i = 0; i < before.filledCount(); i++) {
      Row old = before.filledRow(i);
      Row now = after.row(before.filledNumber(i));
      if (old.note().equals(now.note())) {
        add(old.instrument(), now.instrument());
      }
    }
  }

  private static Map<List<Note>, List<Pattern>> byNotes(Subsong subsong) {
    return subsong.channels().stream()
        .flatMap(channel -> channel.patterns().values().stream())
        .collect(Collectors.groupingBy(ReferenceCounts::notes));
  }

  private static List<Note> notes(Pattern pattern) {
    return IntStream.range(0, pattern.length()).mapToObj(row -> pattern.row(row).note()).toList();
  }

  /** The share of the old item's references that now name the new item, from 0 to 1. */
  double share(int oldIndex, int newIndex) {
    return (double) count(oldIndex, newIndex) / totals.getOrDefault(oldIndex, 1);
  }

  /** Whether more of the references from {@code first} on moved by {@code shift} than stayed. */
  boolean favourShift(int first, int shift) {
    int lead = 0;
    for (int index : totals.keySet()) {
      if (index >= first) {
        lead += count(index, index + shift) - count(index, index);
      }
    }
    return lead > 0;
  }

  /** Whether every item has kept at least one of its references. */
  boolean agreeWithPositions() {
    return totals.keySet().stream().allMatch(index -> share(index, index) > 0);
  }

  private int count(int oldIndex, int newIndex) {
    return counts.getOrDefault(List.of(oldIndex, newIndex), 0);
  }
}
