package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.List;
import org.furkit.json.shape.Composite;

/**
 * Matches assets or subsongs, which may have been edited, renamed and moved.
 *
 * <p>An item is known by its name or by its content. Where several qualify, its uses and its
 * position decide, so an instrument that was copied and then edited is still the one that the
 * patterns use, not the untouched copy. One that has only kept its position may as well have been
 * deleted, and another added in its place.
 */
final class Resemblance {
  private static final double SAME_CONTENT = 4;
  private static final double SIMILAR_CONTENT = 3;
  private static final double SAME_NAME = 3;
  private static final double SAME_USES = 2.5;
  private static final double SAME_POSITION = 1.5;

  /** The likeness from which content alone identifies an item. */
  private static final double RECOGNISABLE = 0.75;

  private static final double MOST = 0.5;

  /** Scoring takes quadratic time. Longer lists are matched by what they have in common. */
  private static final int MAX_SCORED = 512;

  private final List<Traits.Profile> before;
  private final List<Traits.Profile> after;
  private final ReferenceCounts uses;

  private Resemblance(
      List<Traits.Profile> before, List<Traits.Profile> after, ReferenceCounts uses) {
    this.before = before;
    this.after = after;
    this.uses = uses;
  }

  static <T> Matching match(
      Composite<T> shape, List<T> before, List<T> after, ReferenceCounts uses) {
    boolean onlyAppended = before.size() <= after.size() && uses.agreeWithPositions();
    for (int i = 0; onlyAppended && i < before.size(); i++) {
      onlyAppended = shape.same(before.get(i), after.get(i));
    }
    if (onlyAppended) {
      return Matching.byPosition(before.size(), after.size());
    }
    Traits traits = new Traits();
    Resemblance resemblance =
        new Resemblance(
            before.stream().map(item -> traits.of(shape, item)).toList(),
            after.stream().map(item -> traits.of(shape, item)).toList(),
            uses);
    Matching matching =
        Math.max(before.size(), after.size()) > MAX_SCORED
            ? Matching.ofEqualAnywhere(before, after)
            : resemblance.pairRecognised();
    resemblance.pairReplacements(matching);
    return matching;
  }

  private Matching pairRecognised() {
    Matching matching = new Matching(before.size(), after.size());
    double[][] likeness = new double[before.size()][after.size()];
    double[] closest = new double[after.size()];
    for (int i = 0; i < before.size(); i++) {
      for (int j = 0; j < after.size(); j++) {
        likeness[i][j] = before.get(i).facts().likeness(after.get(j).facts());
        closest[j] = Math.max(closest[j], likeness[i][j]);
      }
    }
    Matching.Score evidence = (i, j) -> evidence(i, j, likeness[i][j], closest[j]);
    matching.pairBestFirst(
        (i, j) -> {
          double score = evidence.of(i, j);
          boolean stayed = score > 0 && i == j && matching.isBestOrigin(i, j, evidence);
          return stayed ? score + SAME_POSITION : score;
        });
    uncrossTwins(matching, evidence);
    doubtRemovedTwins(matching, evidence);
    doubtBackups(matching);
    return matching;
  }

  /** Zero unless the name or the content identifies the item. */
  private double evidence(int i, int j, double likeness, double closest) {
    boolean named = hasSameName(i, j) && !before.get(i).name().isEmpty();
    boolean recognised =
        (likeness >= RECOGNISABLE && likeness == closest)
            || (hasSameName(i, j) && likeness >= MOST && uses.share(i, j) > MOST);
    if (!named && !recognised) {
      return 0;
    }
    return (likeness == 1 ? SAME_CONTENT : SIMILAR_CONTENT * likeness)
        + (named ? SAME_NAME : 0)
        + SAME_USES * uses.share(i, j);
  }

  /** Items that cannot be told apart keep their order, even if that shifts all of them. */
  private static void uncrossTwins(Matching matching, Matching.Score evidence) {
    for (int i = 0; i < matching.oldSize(); i++) {
      for (int k = i + 1; k < matching.oldSize(); k++) {
        int high = matching.newIndex(i);
        int low = matching.newIndex(k);
        if (low != NONE
            && high > low
            && evidence.of(i, low) + evidence.of(k, high)
                >= evidence.of(i, high) + evidence.of(k, low)) {
          matching.pair(i, low);
          matching.pair(k, high);
        }
      }
    }
  }

  /** If one of two neighbours that cannot be told apart is gone, it may be either. */
  private static void doubtRemovedTwins(Matching matching, Matching.Score evidence) {
    if (matching.newSize() >= matching.oldSize()) {
      return;
    }
    for (int kept : matching.survivors()) {
      int now = matching.newIndex(kept);
      for (int twin : List.of(kept - 1, kept + 1)) {
        if (twin >= 0
            && twin < matching.oldSize()
            && matching.newIndex(twin) == NONE
            && evidence.of(twin, now) == evidence.of(kept, now)) {
          matching.doubt(kept);
        }
      }
    }
  }

  /** An item that seems to have moved may be a copy of one that has stayed and was much edited. */
  private void doubtBackups(Matching matching) {
    for (int i : matching.survivors()) {
      if (i < after.size()
          && matching.oldIndex(i) == NONE
          && uses.share(i, matching.newIndex(i)) <= MOST
          && hasKeptMuch(i, i)
          && 2 * after.get(i).facts().size() > before.get(i).facts().size()) {
        matching.doubt(i);
      }
    }
  }

  /** What stands in an item's place is that item only if it has kept its name and much else. */
  private void pairReplacements(Matching matching) {
    Matching recognised = matching.copy();
    matching.pairNeighbours((i, j) -> hasSameName(i, j) || uses.share(i, j) > MOST);
    for (int i : matching.survivors()) {
      if (recognised.newIndex(i) == NONE && !hasKeptMuch(i, matching.newIndex(i))) {
        matching.doubt(i);
      }
    }
  }

  private boolean hasKeptMuch(int i, int j) {
    return hasSameName(i, j) && before.get(i).facts().overlap(after.get(j).facts()) >= MOST;
  }

  private boolean hasSameName(int i, int j) {
    return before.get(i).name().equals(after.get(j).name());
  }
}
