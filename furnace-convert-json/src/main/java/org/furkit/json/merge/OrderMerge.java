package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Jumps;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.SubsongAlignment;
import org.jspecify.annotations.Nullable;

/** Decides which orders a merged subsong has, and keeps the jumps on the orders that they name. */
final class OrderMerge implements Lineup.Items {
  private final SubsongRevisions revisions;
  private final PatternNumbers patterns;
  private final Set<Integer> restored;
  private final MergeLog log;
  private final Versions<Set<Integer>> jumpTargets;
  private final Lineup lineup;
  private final Set<Slot> disputed = new HashSet<>();

  /**
   * Lines up the orders.
   *
   * @param restored the preferred side's orders that stay even if the other side removed them
   */
  OrderMerge(
      SubsongRevisions revisions, PatternNumbers patterns, Set<Integer> restored, MergeLog log) {
    this.revisions = revisions;
    this.patterns = patterns;
    this.restored = restored;
    this.log = log;
    jumpTargets = Versions.of(this::jumpTargets);
    lineup =
        new Lineup(
            revisions.orders(Revision.OURS),
            revisions.orders(Revision.THEIRS),
            this,
            Subsong.MAX_ORDERS,
            log);
    for (int index = 0; index < slots().size(); index++) {
      check(index);
    }
  }

  List<Slot> slots() {
    return lineup.slots();
  }

  /** Where a revision's order is in the merged subsong; {@link Matching#NONE} if it is not. */
  int number(Revision revision, int order) {
    return lineup.number(revision, order);
  }

  /** Whether it is unknown which of one side's orders the other side has edited. */
  boolean isDisputed(Slot order) {
    return disputed.contains(order);
  }

  /** Keeps each jump on its order, or on the next one if that was removed. */
  Pattern followJumps(Revision revision, Pattern pattern) {
    return Jumps.retarget(
        pattern,
        target ->
            IntStream.range(target, revisions.orders(revision).newSize())
                .map(order -> number(revision, order))
                .filter(order -> order != NONE)
                .findFirst()
                .orElse(target));
  }

  @Override
  public @Nullable String need(Revision side, int baseIndex, int index) {
    if (revisions.alignments().get(side).isOrderChanged(baseIndex)) {
      return "changed it";
    }
    if (isNewTarget(side, baseIndex)) {
      return "jumps to it";
    }
    if (side == log.preferred && restored.contains(index)) {
      return "changed what it plays";
    }
    return isDoubtful(side, baseIndex) ? "has moved or repeated an equal order" : null;
  }

  @Override
  public boolean areTwins(int ours, int theirs) {
    return IntStream.range(0, revisions.width())
        .allMatch(
            channel ->
                patterns.number(
                        Revision.OURS, channel, revisions.cell(Revision.OURS, ours, channel))
                    == patterns.number(
                        Revision.THEIRS,
                        channel,
                        revisions.cell(Revision.THEIRS, theirs, channel)));
  }

  @Override
  public Place place(Revision side, int index) {
    return revisions.place().order(index);
  }

  private void check(int index) {
    Slot slot = slots().get(index);
    Place place = revisions.place().order(index);
    if (lineup.joinsAdditionsAt(index)) {
      log.note(place, "both sides added orders at this place; theirs start here, after ours");
    }
    for (Revision side : Revision.SIDES) {
      String other = side.other().word();
      if (slot.isOnlyIn(side) && (lineup.isStranded(slot) || hasDoubtfulNeighbours(side, slot))) {
        log.conflict(place, side.word() + " added it between orders that " + other + " rearranged");
      } else if (slot.isShared() && isDisputedBy(side, slot) && disputed.add(slot)) {
        log.conflict(
            place,
            side.word()
                + (isNewTarget(side, slot.base()) ? " jumps to it" : " changed it")
                + ", but there is no telling which order that is in "
                + other);
      }
    }
  }

  private boolean isDisputedBy(Revision side, Slot slot) {
    SubsongAlignment own = revisions.alignments().get(side);
    return isDoubtful(side.other(), slot.base())
        && (isNewTarget(side, slot.base())
            || (own.isOrderChanged(slot.base()) && !areTwins(slot.ours(), slot.theirs())));
  }

  private boolean hasDoubtfulNeighbours(Revision side, Slot added) {
    Matching own = revisions.orders(side);
    int next = added.in(side);
    while (next < own.newSize() && own.oldIndex(next) == NONE) {
      next++;
    }
    return isDoubtful(side.other(), own.oldIndex(added.in(side) - 1))
        && isDoubtful(side.other(), own.oldIndex(next));
  }

  /** A guess that is the same for both sides cannot put an edit of one in the wrong place. */
  private boolean isDoubtful(Revision side, int base) {
    Matching own = revisions.orders(side);
    Matching other = revisions.orders(side.other());
    return own.isDoubtful(base) && !(other.isDoubtful(base) && own.agreesWith(other));
  }

  private boolean isNewTarget(Revision side, int base) {
    return jumpTargets.get(side).contains(base)
        && !jumpTargets.base().contains(base)
        && !jumpTargets.get(side.other()).contains(base);
  }

  /** The base's orders that a revision jumps to. */
  private Set<Integer> jumpTargets(Revision revision) {
    return revisions.subsongs().get(revision).channels().stream()
        .flatMap(channel -> channel.patterns().values().stream())
        .flatMap(pattern -> Jumps.targets(pattern).stream())
        .map(revisions.orders(revision)::oldIndex)
        .collect(Collectors.toSet());
  }
}
