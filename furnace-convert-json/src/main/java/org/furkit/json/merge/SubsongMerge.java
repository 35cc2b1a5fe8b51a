package org.furkit.json.merge;

import static org.furkit.json.align.Matching.NONE;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Matching;
import org.furkit.json.align.Place;
import org.furkit.json.align.SubsongAlignment;
import org.furkit.json.form.SubsongForm;
import org.furkit.json.shape.IntShape;
import org.furkit.json.shape.NotationShape;
import org.furkit.json.shape.Shape;

/**
 * Merges three revisions of a subsong that have the same channels and number their assets alike.
 */
final class SubsongMerge {
  private static final int JUMP_TO_ORDER = 0x0B;
  private static final Shape<Integer> PATTERN_NUMBER =
      new NotationShape<>("[0-9A-Fa-f]{2}", HexFormat::fromHexDigits, Words::hex);

  private final Place place;
  private final Three<Subsong> subsongs;
  private final IntFunction<String> chipChannelNames;
  private final MergeLog log;
  private final Three<SubsongAlignment> alignments;
  private final PatternNumbers patterns;
  private final ListItems<Ints> orders;
  private final Lineup lineup;

  SubsongMerge(
      Place place, Three<Subsong> subsongs, IntFunction<String> chipChannelNames, MergeLog log) {
    this.place = place;
    this.subsongs = subsongs;
    this.chipChannelNames = chipChannelNames;
    this.log = log;
    Matching channels = Matching.byPosition(width(), width());
    alignments = subsongs.map(subsong -> new SubsongAlignment(subsongs.base(), subsong, channels));
    patterns = new PatternNumbers(subsongs, alignments);
    orders =
        new ListItems<>(
            Three.of(patterns::renumberedOrders),
            Ints::equals,
            (side, index) -> place.order(index));
    lineup =
        new Lineup(
            alignments.ours().orders(),
            alignments.theirs().orders(),
            orders,
            Subsong.MAX_ORDERS,
            log);
  }

  Subsong merge() {
    List<Ints> mergedOrders = mergeOrders();
    List<Channel> channels = new ArrayList<>();
    for (int channel = 0; channel < width(); channel++) {
      channels.add(mergeChannel(channel, mergedOrders));
    }
    int length = fitLength(channels);
    return new ValueMerge(log)
        .mergeMembers(
            place,
            SubsongForm.SUBSONG,
            subsongs,
            Map.of("orders", mergedOrders, "channels", channels, "patternLength", length));
  }

  private List<Ints> mergeOrders() {
    List<Ints> merged = new ArrayList<>();
    for (Slot slot : lineup.slots()) {
      Place order = place.order(merged.size());
      if (lineup.joinsAdditionsAt(merged.size())) {
        log.note(order, "both sides added orders at this place; theirs start here, after ours");
      }
      int[] cells = new int[width()];
      for (int i = 0; i < cells.length; i++) {
        int channel = i;
        cells[i] =
            new ValueMerge(log)
                .merge(
                    order.cell(i, channelName(i)),
                    PATTERN_NUMBER,
                    orders.in(slot).map(row -> row.get(channel)));
      }
      merged.add(Ints.of(cells));
    }
    if (merged.isEmpty()) {
      return orders
          .lists()
          .get(
              log.conflict(
                  place.detail("orders", "orders"),
                  "between them, the two sides removed every order"));
    }
    return merged;
  }

  private Channel mergeChannel(int index, List<Ints> mergedOrders) {
    Place channelPlace = place.channel(index, channelName(index));
    Three<Channel> channels = subsongs.map(subsong -> subsong.channels().get(index));
    SortedMap<Integer, Pattern> merged = new TreeMap<>();
    patterns
        .slots(index)
        .forEach(
            (number, slot) -> {
              Three<Pattern> versions =
                  Three.of(
                      revision ->
                          slot.isIn(revision)
                              ? followJumps(
                                  revision, channels.get(revision).pattern(slot.in(revision)))
                              : Pattern.EMPTY);
              boolean played = mergedOrders.stream().anyMatch(order -> order.get(index) == number);
              merged.put(number, mergePattern(channelPlace, number, slot, versions, played));
            });
    // More effect columns lose nothing, so two different numbers of them are no conflict.
    Three<Integer> columns = channels.map(Channel::effectColumns);
    Revision leader = columns.leader(Integer::equals);
    int shown = leader == null ? Math.max(columns.ours(), columns.theirs()) : columns.get(leader);
    return new ValueMerge(log)
        .mergeMembers(
            channelPlace,
            SubsongForm.CHANNEL,
            channels,
            Map.of("patterns", merged, "effectColumns", shown));
  }

  private Pattern mergePattern(
      Place channel, int number, Slot slot, Three<Pattern> versions, boolean played) {
    Revision owner = slot.owner();
    Pattern own = versions.get(owner);
    Place pattern = channel.pattern(number, own.name());
    if (slot.base() == NONE && slot.in(owner) != number && !own.isEmpty()) {
      log.note(
          channel.pattern(slot.in(owner), own.name()),
          "added by " + owner.word() + ", is now pattern " + Words.hex(number));
    }
    if (slot.base() == NONE || slot.isShared()) {
      return new ValueMerge(log).merge(pattern, SubsongForm.PATTERN, versions);
    }
    if (played) {
      if (!versions.base().isEmpty()) {
        log.note(
            pattern,
            owner.other().word()
                + " removed it, but it is kept since "
                + owner.word()
                + " plays it");
      }
      return own;
    }
    return !own.equals(versions.base()) && log.keeps(pattern, owner, "changed it")
        ? own
        : Pattern.EMPTY;
  }

  /** Keeps each jump on its order, or on the next one if that was removed. */
  private Pattern followJumps(Revision revision, Pattern pattern) {
    return pattern.mapRows(
        row ->
            row.withEffects(
                row.effects().stream().map(effect -> followJump(revision, effect)).toList()));
  }

  private Effect followJump(Revision revision, Effect effect) {
    int count = effect.code() == JUMP_TO_ORDER ? subsongs.get(revision).orders().size() : 0;
    for (int order = effect.valueOrZero(); order < count; order++) {
      int target = lineup.number(revision, order);
      if (target != NONE) {
        return target == effect.valueOrZero() ? effect : new Effect(JUMP_TO_ORDER, target);
      }
    }
    return effect;
  }

  /** Merges the pattern length, and cuts off the rows of {@code channels} that lose to it. */
  private int fitLength(List<Channel> channels) {
    Place lengthPlace = place.detail("pattern length", "patternLength");
    Three<Integer> lengths = subsongs.map(Subsong::patternLength);
    int length = new ValueMerge(log).merge(lengthPlace, IntShape.ANY, lengths);
    int needed =
        channels.stream()
            .flatMap(channel -> channel.patterns().values().stream())
            .mapToInt(Pattern::length)
            .max()
            .orElse(0);
    if (needed <= length) {
      return length;
    }
    Revision longer = lengths.ours() > lengths.theirs() ? Revision.OURS : Revision.THEIRS;
    String cause =
        longer.other().word()
            + " has "
            + length
            + " rows, "
            + longer.word()
            + " wrote in row "
            + (needed - 1);
    int settled = lengths.get(log.conflict(lengthPlace, cause));
    channels.replaceAll(channel -> cut(channel, settled));
    return settled;
  }

  private static Channel cut(Channel channel, int length) {
    SortedMap<Integer, Pattern> cut = new TreeMap<>();
    channel
        .patterns()
        .forEach(
            (number, pattern) -> {
              Pattern.Builder rows = pattern.toBuilder();
              IntStream.range(length, pattern.length()).forEach(row -> rows.row(row, Row.EMPTY));
              cut.put(number, rows.build());
            });
    return channel.withPatterns(cut);
  }

  private int width() {
    return subsongs.base().channels().size();
  }

  private String channelName(int channel) {
    String own = subsongs.ours().channels().get(channel).name();
    return own.isEmpty() ? chipChannelNames.apply(channel) : own;
  }
}
