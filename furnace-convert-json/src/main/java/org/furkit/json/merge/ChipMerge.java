package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Song;
import org.furkit.json.Area;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.ChipAlignment;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.SubsongAlignment;
import org.furkit.json.form.ChipForm;

/**
 * Decides which chips the merged song has.
 *
 * <p>Only one side may add, remove, move or replace chips. Their settings merge like any others.
 */
final class ChipMerge {
  private static final Place CHIPS = new Place(Area.CHIP, "chips", "", "/chips");

  private final Versions<Song> songs;
  private final Versions<Alignment> alignments;
  private final MergeLog log;
  private final Revision owner;
  private final Song layout;
  private final Versions<ChipAlignment> toLayout;

  ChipMerge(Versions<Song> songs, Versions<Alignment> alignments, MergeLog log) {
    this.songs = songs;
    this.alignments = alignments;
    this.log = log;
    this.owner = pickLayout();
    this.layout = songs.get(owner);
    this.toLayout = Versions.of(this::alignWithLayout);
  }

  List<Chip> merge() {
    List<Chip> merged = new ArrayList<>();
    for (Chip chip : layout.chips()) {
      int index = merged.size();
      Chip base =
          counterpart(
              Revision.BASE, index, Chip.of(chip.type()).withChannelCount(chip.channelCount()));
      Versions<Chip> versions = Versions.of(revision -> counterpart(revision, index, base));
      merged.add(
          new ValueMerge(log)
              .merge(Place.chip(layout, index), ChipForm.CHIP, withDefaultsInBase(versions)));
    }
    return merged;
  }

  /** The side whose chips the merged song has. */
  Revision owner() {
    return owner;
  }

  /** Pairs the channels of a revision's chips with those of the merged song. */
  Matching channels(Revision revision) {
    return toLayout.get(revision).channels();
  }

  /** The chip's own name for a channel of the merged song. */
  String channelName(int channel) {
    int chip = layout.chipOfChannel(channel);
    return layout.chips().get(chip).type().channelName(channel - layout.firstChannel(chip));
  }

  /** Of two sides that both store a flag for the first time, one with the default made no edit. */
  private static Versions<Chip> withDefaultsInBase(Versions<Chip> chips) {
    Chip base = chips.base();
    ChipDescription description = ChipDescription.of(base.type());
    for (Revision side : Revision.SIDES) {
      for (Map.Entry<String, String> flag : chips.get(side).flags().entries().entrySet()) {
        if (!base.flags().has(flag.getKey())
            && chips.get(side.other()).flags().has(flag.getKey())
            && description.statesDefault(flag.getKey(), flag.getValue())) {
          base = base.withFlags(base.flags().with(flag.getKey(), flag.getValue()));
        }
      }
    }
    return new Versions<>(base, chips.ours(), chips.theirs());
  }

  /** A revision's settings for a chip of the merged song. */
  private Chip counterpart(Revision revision, int index, Chip absent) {
    int own = toLayout.get(revision).chips().oldIndex(index);
    Chip chip = layout.chips().get(index);
    return own == NONE
        ? absent
        : songs
            .get(revision)
            .chips()
            .get(own)
            .withType(chip.type())
            .withChannelCount(chip.channelCount());
  }

  private ChipAlignment alignWithLayout(Revision revision) {
    if (haveSameChips(revision, owner)) {
      return ChipAlignment.of(layout, layout);
    }
    return haveSameChips(revision, Revision.BASE)
        ? alignments.get(owner).chips()
        : ChipAlignment.of(songs.get(revision), layout);
  }

  private boolean haveSameChips(Revision one, Revision other) {
    return ChipAlignment.sameLayout(songs.get(one), songs.get(other))
        && alignments.get(one).chips().chips().agreesWith(alignments.get(other).chips().chips());
  }

  private Revision pickLayout() {
    Revision leader = Versions.of(revision -> revision).leader(this::haveSameChips);
    if (leader == null) {
      return log.conflict(CHIPS, songs.map(ChipAlignment::layout));
    }
    Revision other = leader.other();
    if (haveSameChips(leader, other)) {
      return leader;
    }
    int lost = firstLostChannel(leader);
    if (lost != NONE) {
      String channel = Place.channelLabel(lost, songs.base().channelName(0, lost));
      return log.conflict(
          CHIPS, leader.word() + " removed " + channel + ", " + other.word() + " changed it");
    }
    Patchbay patchbay = songs.get(other).patchbay();
    if (!patchbay.automatic() && !patchbay.equals(songs.base().patchbay())) {
      return log.conflict(
          CHIPS, leader.word() + " changed the chips, " + other.word() + " wired the old ones");
    }
    return leader;
  }

  /**
   * A channel of the base that {@code remover} removed, and whose music or chip the other changed.
   */
  private int firstLostChannel(Revision remover) {
    Song other = songs.get(remover.other());
    ChipAlignment change = alignments.get(remover).chips();
    SortedSet<Integer> lost = new TreeSet<>();
    for (int channel = 0; channel < songs.base().channelCount(); channel++) {
      int chip = songs.base().chipOfChannel(channel);
      if (change.chips().newIndex(chip) == NONE
          && !songs.base().chips().get(chip).equals(other.chips().get(chip))) {
        lost.add(channel);
      }
    }
    for (int index = 0; index < other.subsongs().size(); index++) {
      lost.addAll(lostMusic(remover, index));
    }
    return lost.isEmpty() ? NONE : lost.first();
  }

  /** The channels of a subsong of the other side whose edits have no place in the new chips. */
  private List<Integer> lostMusic(Revision remover, int index) {
    Alignment removal = alignments.get(remover);
    Alignment edits = alignments.get(remover.other());
    int base = edits.subsongs().oldIndex(index);
    List<Channel> channels = songs.get(remover.other()).subsongs().get(index).channels();
    IntPredicate losesMusic =
        channel ->
            removal.chips().channels().newIndex(channel) == NONE
                && !channels.get(channel).patterns().isEmpty();
    IntStream all = IntStream.range(0, channels.size());
    if (base == NONE) {
      return all.filter(losesMusic).boxed().toList();
    }
    if (removal.subsongs().newIndex(base) == NONE) {
      return List.of();
    }
    SubsongAlignment music = edits.music(base);
    return all.filter(
            channel ->
                edits.channels(base).oldIndex(channel) == channel
                    ? removal.channels(base).newIndex(channel) == NONE
                        && music.isChannelChanged(channel)
                    : losesMusic.test(channel) || removal.channels(base).newIndex(channel) == NONE)
        .boxed()
        .toList();
  }
}
