package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Pattern;
import org.furkit.json.align.PatternAlignment;
import org.furkit.json.align.Place;
import org.furkit.json.form.SubsongForm;

/** Merges one channel of a subsong: which pattern each order plays, and the patterns themselves. */
final class PartMerge {
  private final SubsongRevisions revisions;
  private final int channel;
  private final PatternNumbers numbers;
  private final OrderMerge orders;
  private final MergeLog log;
  private final Set<Integer> played = new HashSet<>();
  private final Set<Slot> disputedCells = new HashSet<>();
  private final Set<Slot> dropped = new HashSet<>();

  PartMerge(
      SubsongRevisions revisions,
      int channel,
      PatternNumbers numbers,
      OrderMerge orders,
      MergeLog log) {
    this.revisions = revisions;
    this.channel = channel;
    this.numbers = numbers;
    this.orders = orders;
    this.log = log;
  }

  /**
   * The number of the pattern that a merged order plays.
   *
   * @param insist whether the preferred side's pattern stays, even if only the other replaced it
   */
  int mergeCell(int index, boolean insist) {
    int number = choosePattern(index, insist);
    played.add(number);
    return number;
  }

  /** Merges the patterns and the settings, once all the cells have been merged. */
  Channel mergeChannel() {
    SortedMap<Integer, Pattern> merged = new TreeMap<>();
    numbers.slots(channel).forEach((number, slot) -> merged.put(number, keep(number, slot)));
    Versions<Channel> channels = revisions.subsongs().map(each -> each.channels().get(channel));
    // More effect columns lose nothing, so two different numbers of them are no conflict.
    Versions<Integer> columns = channels.map(Channel::effectColumns);
    Revision leader = columns.leader(Integer::equals);
    int shown = leader == null ? Math.max(columns.ours(), columns.theirs()) : columns.get(leader);
    return new ValueMerge(log)
        .mergeMembers(
            revisions.channelPlace(channel),
            SubsongForm.CHANNEL,
            channels,
            Map.of("patterns", merged, "effectColumns", shown));
  }

  /** The merged patterns that hold the edits of a side's pattern, unless a conflict dropped it. */
  List<Integer> heirs(Revision side, int pattern) {
    return numbers.slots(channel).entrySet().stream()
        .filter(each -> inputs(each.getValue()).in(side) == pattern)
        .filter(each -> !dropped.contains(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Whether this channel's cell of an order is a conflict. */
  boolean isDisputed(Slot order) {
    return disputedCells.contains(order) || orders.isDisputed(order);
  }

  /** A revision's pattern, with its jumps on the merged orders. */
  Pattern pattern(Revision revision, int number) {
    return orders.followJumps(revision, revisions.pattern(revision, channel, number));
  }

  private int choosePattern(int index, boolean insist) {
    Slot order = orders.slots().get(index);
    if (!order.isShared()) {
      return number(order.owner(), revisions.cell(order.owner(), order.in(order.owner()), channel));
    }
    Versions<Integer> cells = order.items((revision, at) -> revisions.cell(revision, at, channel));
    Versions<Integer> merged = Versions.of(revision -> number(revision, cells.get(revision)));
    if (merged.ours().equals(merged.theirs())) {
      return merged.ours();
    }
    if (Revision.SIDES.stream()
        .allMatch(side -> alignment(side).carriesOn(cells.base(), cells.get(side)))) {
      return holderOfBothEdits(new Slot(cells.base(), cells.ours(), cells.theirs()));
    }
    if (insist || orders.isDisputed(order)) {
      return merged.get(log.preferred);
    }
    for (Revision side : Revision.SIDES) {
      if (!alignment(side).isReplaced(cells.base(), cells.get(side))) {
        return merged.get(side.other());
      }
    }
    disputedCells.add(order);
    Place place = revisions.place().order(index).cell(channel, revisions.channelName(channel));
    return merged.get(
        log.conflict(
            place, new Versions<>(cells.base(), merged.ours(), merged.theirs()).map(Words::hex)));
  }

  /**
   * Both sides still play an order's old music, but in different patterns, since one has copied or
   * de-duplicated it. The order gets a pattern with the edits of both, and with no others.
   */
  private int holderOfBothEdits(Slot cell) {
    boolean oursIsOriginal =
        alignment(Revision.OURS).numbers().newIndex(cell.base()) == cell.ours();
    Revision changer = oursIsOriginal ? Revision.THEIRS : Revision.OURS;
    MergeLog trial = new MergeLog(log.preferred);
    Pattern wanted = mergeRows(revisions.place(), cell, trial).withName("");
    for (Revision side : List.of(changer, changer.other())) {
      int number = number(side, cell.in(side));
      Slot holder = inputs(Objects.requireNonNull(numbers.slots(channel).get(number)));
      if (holder.equals(cell)
          || (wanted.equals(mergeRows(revisions.place(), holder, trial).withName(""))
              && trial.conflicts.isEmpty())) {
        return number;
      }
    }
    return numbers.add(channel, cell);
  }

  /** The merged content of a pattern; none if it is gone. */
  private Pattern keep(int number, Slot slot) {
    Revision owner = slot.owner();
    Pattern own = pattern(owner, slot.in(owner));
    Place place = revisions.channelPlace(channel).pattern(number, own.name());
    if (slot.base() == NONE && slot.in(owner) != number && !own.isEmpty()) {
      log.note(
          revisions.channelPlace(channel).pattern(slot.in(owner), own.name()),
          "added by " + owner.word() + ", is now pattern " + Words.hex(number));
    }
    if (slot.base() == NONE || slot.isShared()) {
      return mergeRows(place, inputs(slot), log);
    }
    Pattern base = pattern(Revision.BASE, slot.base());
    if (played.contains(number)) {
      if (!base.isEmpty()) {
        log.note(
            place,
            owner.other().word()
                + " removed it, but it is kept since "
                + owner.word()
                + " plays it");
      }
      return own;
    }
    if (!own.equals(base) && log.keeps(place, owner, "changed it")) {
      return own;
    }
    dropped.add(slot);
    return Pattern.EMPTY;
  }

  /**
   * A copy that has taken a pattern's place in an order also takes the other side's edits to it.
   */
  private Slot inputs(Slot slot) {
    Revision owner = slot.owner();
    int model = slot.isOnlyIn(owner) ? alignment(owner).source(slot.in(owner)) : NONE;
    int edited = alignment(owner.other()).numbers().newIndex(model);
    if (edited == NONE) {
      return slot;
    }
    return owner == Revision.OURS
        ? new Slot(model, slot.ours(), edited)
        : new Slot(model, edited, slot.theirs());
  }

  private Pattern mergeRows(Place place, Slot slot, MergeLog conflicts) {
    if (!slot.isIn(Revision.OURS) || !slot.isIn(Revision.THEIRS)) {
      return pattern(slot.owner(), slot.in(slot.owner()));
    }
    Versions<Pattern> versions = Versions.of(revision -> pattern(revision, slot.in(revision)));
    for (Revision side : Revision.SIDES) {
      if (alignment(side).numbers().isDoubtful(slot.base())
          && versions.leader(Pattern::equals) == null) {
        return versions.get(
            conflicts.conflict(
                place,
                side.word()
                    + " moved its music to another channel, "
                    + side.other().word()
                    + " changed it"));
      }
    }
    return new PatternMerge(place, revisions.longestPatternLength(), conflicts).merge(versions);
  }

  private int number(Revision revision, int pattern) {
    return numbers.number(revision, channel, pattern);
  }

  private PatternAlignment alignment(Revision side) {
    return revisions.patterns(side, channel);
  }
}
