package org.furkit.json.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.furkit.json.Area;
import org.furkit.json.Change;
import org.furkit.json.diff.Finding;

/** Puts one change into words, apart from its subject. */
final class Sentence {
  /** How a report marks up the parts of a sentence. */
  interface Style {
    String plain(String text);

    String old(String text);

    String fresh(String text);
  }

  private Sentence() {}

  static String of(Finding finding, Style style) {
    Change change = finding.change();
    String detail = change.detail().isEmpty() ? "" : style.plain(change.detail()) + " ";
    String sentence =
        switch (change.kind()) {
          case ADDED ->
              detail
                  + style.fresh(
                      verb(change.area() == Area.ORDER ? "inserted" : "added", change.after()));
          case REMOVED -> detail + style.old(verb("removed", change.before()));
          case MOVED ->
              change.before().isEmpty()
                  ? detail
                  : detail
                      + "moved from "
                      + style.old(change.before())
                      + " to "
                      + style.fresh(change.after());
          case CHANGED, TRANSPOSED ->
              change.before().isEmpty() && change.after().isEmpty()
                  ? detail
                  : detail + style.old(change.before()) + " → " + style.fresh(change.after());
        };
    return sentence.strip()
        + (finding.remark().isEmpty() ? "" : style.plain(" (" + finding.remark() + ")"));
  }

  /** Splits findings into runs that have the same subject. */
  static List<List<Finding>> bySubject(List<Finding> findings) {
    List<List<Finding>> runs = new ArrayList<>();
    String subject = null;
    for (Finding finding : findings) {
      if (!finding.change().subject().equals(subject)) {
        subject = finding.change().subject();
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(finding);
    }
    return runs;
  }

  /** What the things in an area are called, together. */
  static String heading(Area area) {
    String name = area.name().toLowerCase(Locale.ROOT);
    return area == Area.SONG || area == Area.EDITOR ? name : name + "s";
  }

  private static String verb(String verb, String value) {
    return value.isEmpty() ? verb : verb + ", " + value;
  }
}
