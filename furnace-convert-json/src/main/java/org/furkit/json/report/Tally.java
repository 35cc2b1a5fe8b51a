package org.furkit.json.report;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.furkit.json.Area;
import org.furkit.json.Change;

/** Counts the changes in one area, and the things that they are in. */
final class Tally {
  private final Area area;
  private final Set<String> added = new HashSet<>();
  private final Set<String> removed = new HashSet<>();
  private final Set<String> changed = new HashSet<>();
  private int changes;

  private Tally(Area area) {
    this.area = area;
  }

  static Map<Area, Tally> byArea(List<Change> changes) {
    Map<Area, Tally> tallies = new EnumMap<>(Area.class);
    for (Change change : changes) {
      tallies.computeIfAbsent(change.area(), Tally::new).count(change);
    }
    return tallies;
  }

  int changes() {
    return changes;
  }

  /** How many things have changed; how many changes there are if the area is no list of things. */
  int things() {
    return isList() ? added.size() + removed.size() + changed.size() : changes;
  }

  /** Such as "2 added, 1 changed"; empty for an area that is not a list of things. */
  String words(Sentence.Style style) {
    if (!isList()) {
      return "";
    }
    StringJoiner words = new StringJoiner(", ");
    if (!added.isEmpty()) {
      words.add(style.fresh(added.size() + " added"));
    }
    if (!removed.isEmpty()) {
      words.add(style.old(removed.size() + " removed"));
    }
    if (!changed.isEmpty()) {
      words.add(changed.size() + " changed");
    }
    return words.toString();
  }

  private boolean isList() {
    return area != Area.SONG && area != Area.SUBSONG && area != Area.FOLDER && area != Area.EDITOR;
  }

  private void count(Change change) {
    changes++;
    if (change.detail().isEmpty() && change.kind() == Change.Kind.ADDED) {
      added.add(change.subject());
    } else if (change.detail().isEmpty() && change.kind() == Change.Kind.REMOVED) {
      removed.add(change.subject());
    } else if (!added.contains(change.subject())) {
      changed.add(change.subject());
    }
  }
}
