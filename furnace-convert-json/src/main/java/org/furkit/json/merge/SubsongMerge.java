package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.Place;
import org.furkit.json.form.SubsongForm;

/** Merges the subsongs, once the assets have their merged numbers and the chips are chosen. */
final class SubsongMerge {
  private final Versions<List<Subsong>> subsongs;
  private final Versions<Compatibility> rules;
  private final Versions<Alignment> alignments;
  private final ChipMerge chips;
  private final MergeLog log;

  SubsongMerge(
      Versions<List<Subsong>> subsongs,
      Versions<Compatibility> rules,
      Versions<Alignment> alignments,
      ChipMerge chips,
      MergeLog log) {
    this.subsongs = subsongs;
    this.rules = rules;
    this.alignments = alignments;
    this.chips = chips;
    this.log = log;
  }

  List<Subsong> merge() {
    ListItems<Subsong> items =
        new ListItems<>(
            Versions.of(
                revision ->
                    subsongs.get(revision).stream()
                        .map(each -> ChannelLayout.fit(each, chips.channels(revision)))
                        .toList()),
            SubsongForm.SUBSONG::same,
            (side, index) -> Place.subsong(index, subsongs.get(side).get(index).name()));
    Lineup lineup =
        Lineup.withoutGuesses(alignments.map(Alignment::subsongs), items, Song.MAX_SUBSONGS, log);
    List<Subsong> merged = new ArrayList<>();
    for (Slot slot : lineup.slots()) {
      Subsong own = items.in(slot).ours();
      merged.add(slot.isShared() ? merge(Place.subsong(merged.size(), own.name()), slot) : own);
    }
    return merged;
  }

  private Subsong merge(Place place, Slot slot) {
    Versions<Subsong> given = slot.items((revision, index) -> subsongs.get(revision).get(index));
    Versions<Subsong> aligned =
        StretchMerge.unify(
            place,
            new ChannelLayout(place, slot.base(), alignments, chips, log).apply(given),
            alignments.map(alignment -> alignment.stretch(slot.base())),
            log);
    Revision leader = aligned.leader(SubsongForm.SUBSONG::same);
    return leader != null
        ? aligned.get(leader)
        : mergeAudibly(SubsongRevisions.align(place, aligned, chips::channelName));
  }

  /** Merges, and reports each edit that is then no longer played. */
  private Subsong mergeAudibly(SubsongRevisions revisions) {
    MergedSubsong merged = new MergedSubsong(revisions, Set.of(), log);
    if (merged.orders().slots().isEmpty()) {
      return merged.result();
    }
    ShiftedOrders.report(revisions, log);
    Subsong result = merged.result();
    for (Revision side : Revision.SIDES) {
      Map<Place, Set<MergedSubsong.Cell>> unheard =
          UnheardEdits.find(revisions, merged, side, rules);
      unheard.keySet().forEach(place -> log.unheard(place, side));
      if (side == log.preferred && !unheard.isEmpty()) {
        Set<MergedSubsong.Cell> cells = new HashSet<>();
        unheard.values().forEach(cells::addAll);
        result = makeHeard(revisions, cells);
      }
    }
    return result;
  }

  /**
   * Undoes what keeps the preferred side's edits from being played: first in orders, then jumps.
   */
  private Subsong makeHeard(SubsongRevisions revisions, Set<MergedSubsong.Cell> cells) {
    MergedSubsong merged = new MergedSubsong(revisions, cells, new MergeLog(log.preferred));
    return UnheardEdits.find(revisions, merged, log.preferred, rules).isEmpty()
        ? merged.result()
        : merged.withJumpsOf(log.preferred);
  }
}
