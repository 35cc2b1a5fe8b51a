package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.List;
import org.furkit.json.Conflict;
import org.furkit.json.align.Place;

/** Collects what a merge has to tell, and knows who wins a conflict. */
final class MergeLog {
  final Revision preferred;
  final List<Conflict> conflicts = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  MergeLog(Revision preferred) {
    this.preferred = preferred;
  }

  /** Records a conflict, and returns the side that wins it. */
  Revision conflict(Place place, String cause) {
    conflicts.add(new Conflict(place.area(), place.path(), place.label(), cause));
    return preferred;
  }

  /** Records that the sides gave one thing different values, and returns the winner. */
  Revision conflict(Place place, Versions<String> values) {
    if (values.ours().equals(values.theirs())) {
      return conflict(place, "both sides changed it, in different ways");
    }
    return conflict(
        place, "was " + values.base() + ", ours " + values.ours() + ", theirs " + values.theirs());
  }

  /** Records that {@code keeper} needs what the other side removed, and says whether it stays. */
  boolean keeps(Place place, Revision keeper, String deed) {
    return conflict(place, keeper.other().word() + " removed it, " + keeper.word() + " " + deed)
        == keeper;
  }

  /** Records that a side's edit is in the merged song, but is not played there. */
  void unheard(Place place, Revision side) {
    conflict(
        place,
        side.word()
            + " wrote this, but with the edits of "
            + side.other().word()
            + " it is never played");
  }

  void note(Place place, String text) {
    notes.add(place.label() + ": " + text);
  }

  /** Forgets the conflicts after the first {@code count}, which a wider one will replace. */
  void rollBack(int count) {
    conflicts.subList(count, conflicts.size()).clear();
  }
}
