package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Alignment;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Part;
import org.furkit.json.align.Place;
import org.furkit.json.align.SubsongAlignment;

/** Decides where each channel of a subsong goes, and puts all three revisions in that order. */
final class ChannelLayout {
  private final Place place;
  private final ChipMerge chips;
  private final Versions<Matching> matchings;
  private final MergeLog log;
  private final Map<Integer, Slot> slots = new HashMap<>();

  /**
   * Places the channels of one subsong of the base.
   *
   * @param subsong its index in the base
   */
  ChannelLayout(
      Place place, int subsong, Versions<Alignment> alignments, ChipMerge chips, MergeLog log) {
    this.place = place;
    this.chips = chips;
    this.matchings = alignments.map(alignment -> alignment.channels(subsong));
    this.log = log;
    Set<Integer> disputed = new TreeSet<>();
    for (Revision side : Revision.SIDES) {
      disputed.addAll(disputed(side, () -> alignments.get(side.other()).music(subsong)));
    }
    if (!disputed.isEmpty() || !placeAll(this::mergedPosition, disputed)) {
      if (disputed.isEmpty()) {
        log.conflict(
            place.detail("channels", "channels"), "the two sides moved them in ways that clash");
      }
      slots.clear();
      placeAll(this::preferredPosition, disputed);
    }
  }

  /** A subsong that only one revision has, with the channels of the merged song. */
  static Subsong fit(Subsong subsong, Matching toMerged) {
    return rearrange(subsong, toMerged.newSize(), toMerged::oldIndex, channel -> 0);
  }

  /**
   * The revisions with the channels of the merged song. A channel that one of them lacks plays a
   * pattern that no other has, and so stays silent in the orders that only that one knows.
   */
  Versions<Subsong> apply(Versions<Subsong> subsongs) {
    return Versions.of(
        revision ->
            rearrange(
                subsongs.get(revision),
                chips.channels(revision).newSize(),
                channel -> slot(channel).in(revision),
                channel -> silentPattern(subsongs, slot(channel))));
  }

  /** The channels that a side has only perhaps moved, and that the other side has changed. */
  private List<Integer> disputed(Revision side, Supplier<SubsongAlignment> otherSide) {
    Matching own = matchings.get(side);
    List<Integer> disputed = new ArrayList<>(own.survivors());
    disputed.removeIf(
        channel ->
            !own.isDoubtful(channel)
                || position(Revision.OURS, channel) == position(Revision.THEIRS, channel));
    if (!disputed.isEmpty()) {
      SubsongAlignment edits = otherSide.get();
      disputed.removeIf(channel -> !edits.isChannelChanged(channel));
    }
    for (int channel : disputed) {
      int position = Math.max(0, preferredPosition(channel));
      log.conflict(
          place.channel(position, chips.channelName(position)),
          side.word()
              + " moved other music into its place, "
              + side.other().word()
              + " changed it");
    }
    return disputed;
  }

  /** Fills the slots as far as it can, and says whether every channel has found a free one. */
  private boolean placeAll(IntUnaryOperator positions, Set<Integer> disputed) {
    boolean fits = true;
    for (int channel = 0; channel < matchings.base().oldSize(); channel++) {
      if (position(chips.owner(), channel) == NONE) {
        continue;
      }
      boolean shared = position(chips.owner().other(), channel) != NONE;
      Revision only = shared ? log.preferred : chips.owner();
      Slot slot =
          shared && !disputed.contains(channel)
              ? new Slot(
                  channel, matchings.ours().newIndex(channel), matchings.theirs().newIndex(channel))
              : Slot.of(NONE, only, matchings.get(only).newIndex(channel));
      int position = shared ? positions.applyAsInt(channel) : position(only, channel);
      fits &= position != NONE && slots.putIfAbsent(position, slot) == null;
    }
    for (int position = 0; position < chips.channels(chips.owner()).newSize(); position++) {
      Slot added = new Slot(NONE, added(Revision.OURS, position), added(Revision.THEIRS, position));
      fits &= slots.putIfAbsent(position, added) == null || !added.isIn(chips.owner());
    }
    return fits;
  }

  private int mergedPosition(int channel) {
    Versions<Integer> positions = Versions.of(revision -> position(revision, channel));
    Revision leader = positions.leader(Integer::equals);
    return leader == null ? NONE : positions.get(leader);
  }

  private int preferredPosition(int channel) {
    return position(log.preferred, channel);
  }

  /** Where a revision has a channel of the base, among the channels of the merged song. */
  private int position(Revision revision, int channel) {
    return chips.channels(revision).newIndex(matchings.get(revision).newIndex(channel));
  }

  /** A side's channel at a position of the merged song, if the base does not have it. */
  private int added(Revision side, int position) {
    int own = chips.channels(side).oldIndex(position);
    return matchings.get(side).oldIndex(own) == NONE ? own : NONE;
  }

  private Slot slot(int position) {
    return Objects.requireNonNull(slots.get(position));
  }

  private static int silentPattern(Versions<Subsong> subsongs, Slot channel) {
    BitSet taken = new BitSet();
    for (Revision side : Revision.SIDES) {
      if (channel.isIn(side)) {
        new Part(subsongs.get(side), channel.in(side)).numbers().forEach(taken::set);
      }
    }
    return taken.nextClearBit(0) % Channel.MAX_PATTERNS;
  }

  private static Subsong rearrange(
      Subsong subsong, int width, IntUnaryOperator sources, IntUnaryOperator silentPatterns) {
    List<Channel> channels = new ArrayList<>();
    int[][] orders = new int[subsong.orders().size()][width];
    for (int channel = 0; channel < width; channel++) {
      int own = sources.applyAsInt(channel);
      channels.add(own == NONE ? Channel.EMPTY : subsong.channels().get(own));
      int silent = own == NONE ? silentPatterns.applyAsInt(channel) : NONE;
      for (int order = 0; order < orders.length; order++) {
        orders[order][channel] = own == NONE ? silent : subsong.orders().get(order).get(own);
      }
    }
    return subsong.toBuilder()
        .channels(channels)
        .orders(Stream.of(orders).map(Ints::of).toList())
        .build();
  }
}
