package org.furkit.json.diff;

import java.util.ArrayList;
import java.util.List;
import org.furkit.json.Change;
import org.furkit.json.align.Place;
import org.jspecify.annotations.Nullable;

/** Collects the changes, and attaches to each the picture of what is being compared. */
final class Findings {
  private final List<Finding> all = new ArrayList<>();
  private @Nullable Picture picture;

  List<Finding> all() {
    return List.copyOf(all);
  }

  /** Gives whatever {@code comparison} finds this picture. */
  void showing(@Nullable Picture shown, Runnable comparison) {
    Picture outer = picture;
    picture = shown == null ? outer : shown;
    comparison.run();
    picture = outer;
  }

  void changed(Place place, String before, String after) {
    add(Change.Kind.CHANGED, place, before, after);
  }

  void changed(Place place, String before, String after, String remark) {
    all.add(new Finding(change(Change.Kind.CHANGED, place, before, after), remark, picture));
  }

  void added(Place place, String value) {
    add(Change.Kind.ADDED, place, "", value);
  }

  void removed(Place place, String value) {
    add(Change.Kind.REMOVED, place, value, "");
  }

  void moved(Place place, String from, String to) {
    add(Change.Kind.MOVED, place, from, to);
  }

  void add(Change.Kind kind, Place place, String before, String after) {
    all.add(new Finding(change(kind, place, before, after), "", picture));
  }

  private static Change change(Change.Kind kind, Place place, String before, String after) {
    return new Change(
        kind, place.area(), place.path(), place.subject(), place.detail(), before, after);
  }
}
