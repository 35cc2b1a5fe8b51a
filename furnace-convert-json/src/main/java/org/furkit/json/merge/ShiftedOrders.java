package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.model.Pattern;
import org.furkit.json.align.Place;
import org.furkit.json.align.RowAlignment;

/**
 * Finds the rows that one side wrote into a silence, while the other moved everything around them.
 * A pattern without filled rows there cannot show whether it was meant to move with the rest.
 */
final class ShiftedOrders {
  private final SubsongRevisions revisions;
  private final Revision mover;

  private ShiftedOrders(SubsongRevisions revisions, Revision mover) {
    this.revisions = revisions;
    this.mover = mover;
  }

  static void report(SubsongRevisions revisions, MergeLog log) {
    for (Revision mover : Revision.SIDES) {
      Set<Place> places = new LinkedHashSet<>();
      for (int order : revisions.orders(mover).survivors()) {
        if (revisions.orders(mover.other()).newIndex(order) != NONE) {
          places.addAll(new ShiftedOrders(revisions, mover).rowsLeftBehind(order));
        }
      }
      for (Place place : places) {
        log.conflict(
            place,
            mover.other().word()
                + " wrote this, and "
                + mover.word()
                + " moved the rows of all the other channels");
      }
    }
  }

  private List<Place> rowsLeftBehind(int order) {
    List<Place> places = new ArrayList<>();
    for (int channel = 0; channel < revisions.width(); channel++) {
      Pattern base = pattern(Revision.BASE, order, channel);
      Pattern edited = pattern(mover.other(), order, channel);
      int row = edited.length() - 1;
      if (row >= base.length()
          && base.equals(pattern(mover, order, channel))
          && hasMovedEverywhere(order, row)) {
        int number = number(mover.other(), order, channel);
        places.add(revisions.channelPlace(channel).pattern(number, edited.name()).row(row));
      }
    }
    return places;
  }

  /**
   * Whether several channels have filled rows from this row on, and it has moved in all of them.
   */
  private boolean hasMovedEverywhere(int order, int row) {
    int moved = 0;
    for (int channel = 0; channel < revisions.width(); channel++) {
      Pattern base = pattern(Revision.BASE, order, channel);
      Pattern now = pattern(mover, order, channel);
      if (RowAlignment.match(base, now, revisions.longestPatternLength()).newIndex(row) != row) {
        moved++;
      } else if (base.length() > row) {
        return false;
      }
    }
    return moved > 1;
  }

  private Pattern pattern(Revision revision, int baseOrder, int channel) {
    return revisions.pattern(revision, channel, number(revision, baseOrder, channel));
  }

  private int number(Revision revision, int baseOrder, int channel) {
    return revisions.cell(revision, revisions.orders(revision).newIndex(baseOrder), channel);
  }
}
