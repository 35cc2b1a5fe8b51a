package org.furkit.cli.merge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.Change;
import org.furkit.json.Conflict;
import org.furkit.json.FurnaceDiff;
import org.furkit.json.FurnaceMerge;
import org.furkit.json.Side;

/** A merge whose base may have several versions, as {@link Ancestors} explains. */
public final class CrissCross {
  private CrissCross() {}

  /**
   * Merges from each version of the base. Wherever the results differ is a conflict.
   *
   * @param bases none if each side made the file on its own, and usually one
   */
  public static FurnaceMerge merge(
      List<FurnaceFile> bases, FurnaceFile ours, FurnaceFile theirs, Side preferred) {
    List<FurnaceMerge> merges = fromEach(bases, ours, theirs, preferred);
    FurnaceFile file = merges.get(0).file();
    Set<Conflict> conflicts = new LinkedHashSet<>(merges.get(0).conflicts());
    for (FurnaceMerge other : merges.subList(1, merges.size())) {
      conflicts.addAll(other.conflicts());
      List<Change> disputes = FurnaceDiff.between(file, other.file()).changes();
      if (!disputes.isEmpty()) {
        disputes.forEach(dispute -> conflicts.add(conflict(dispute)));
        // In each dispute one result has the losing side's value. From that base, it gives way.
        FurnaceFile loser = preferred == Side.OURS ? theirs : ours;
        file = FurnaceMerge.of(loser, file, other.file(), Side.OURS).file();
      }
    }
    return new FurnaceMerge(file, List.copyOf(conflicts), merges.get(0).notes());
  }

  static List<FurnaceMerge> fromEach(
      List<FurnaceFile> bases, FurnaceFile ours, FurnaceFile theirs, Side preferred) {
    if (bases.isEmpty()) {
      return List.of(FurnaceMerge.of(null, ours, theirs, preferred));
    }
    return bases.stream().map(base -> FurnaceMerge.of(base, ours, theirs, preferred)).toList();
  }

  private static Conflict conflict(Change dispute) {
    String place =
        dispute.detail().isEmpty()
            ? dispute.subject()
            : dispute.subject() + ", " + dispute.detail();
    boolean twoValues = !dispute.before().isEmpty() && !dispute.after().isEmpty();
    return new Conflict(
        dispute.area(),
        dispute.path(),
        place,
        "the two sides settled an earlier conflict differently"
            + (twoValues ? ": " + dispute.before() + " or " + dispute.after() : ""));
  }
}
