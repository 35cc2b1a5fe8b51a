package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Jumps;
import org.furkit.json.align.Place;
import org.furkit.json.form.SubsongForm;
import org.furkit.json.shape.IntShape;

/** One attempt to merge the orders, patterns and settings of a subsong. */
final class MergedSubsong {
  private final SubsongRevisions revisions;
  private final MergeLog log;
  private final OrderMerge orders;
  private final List<PartMerge> parts = new ArrayList<>();
  private final Subsong result;

  /**
   * One channel of an order.
   *
   * @param order the order
   * @param channel the channel
   */
  record Cell(int order, int channel) {}

  /**
   * Merges.
   *
   * @param kept the cells of the preferred side that the other side may not remove or replace
   */
  MergedSubsong(SubsongRevisions revisions, Set<Cell> kept, MergeLog log) {
    this.revisions = revisions;
    this.log = log;
    PatternNumbers numbers = new PatternNumbers(revisions.subsongs(), revisions.alignments());
    orders =
        new OrderMerge(
            revisions, numbers, kept.stream().map(Cell::order).collect(Collectors.toSet()), log);
    for (int channel = 0; channel < revisions.width(); channel++) {
      parts.add(new PartMerge(revisions, channel, numbers, orders, log));
    }
    result = orders.slots().isEmpty() ? withoutOrders() : merge(kept);
  }

  Subsong result() {
    return result;
  }

  OrderMerge orders() {
    return orders;
  }

  PartMerge part(int channel) {
    return parts.get(channel);
  }

  /** The result without the jumps that only the other side has. */
  Subsong withJumpsOf(Revision side) {
    Subsong.Builder changed = result.toBuilder();
    for (int channel = 0; channel < parts.size(); channel++) {
      Channel merged = result.channels().get(channel);
      Map<Integer, Pattern> own = new HashMap<>();
      for (int number :
          revisions.subsongs().get(side).channels().get(channel).patterns().keySet()) {
        Pattern pattern = part(channel).pattern(side, number);
        part(channel).heirs(side, number).forEach(heir -> own.put(heir, pattern));
      }
      SortedMap<Integer, Pattern> patterns = new TreeMap<>(merged.patterns());
      patterns.replaceAll(
          (number, pattern) -> keepJumps(pattern, own.getOrDefault(number, Pattern.EMPTY)));
      changed.channel(channel, merged.withPatterns(patterns));
    }
    return changed.build();
  }

  private static Pattern keepJumps(Pattern merged, Pattern own) {
    Pattern.Builder kept = merged.toBuilder();
    for (Map.Entry<Integer, Row> row : merged.rows().entrySet()) {
      List<Effect> allowed = own.row(row.getKey()).effects();
      List<Effect> effects = new ArrayList<>(row.getValue().effects());
      effects.replaceAll(
          each -> Jumps.isJump(each) && !allowed.contains(each) ? Effect.NONE : each);
      kept.row(row.getKey(), row.getValue().withEffects(effects));
    }
    return kept.build();
  }

  private Subsong withoutOrders() {
    Place place = revisions.place().detail("orders", "orders");
    return revisions
        .subsongs()
        .get(log.conflict(place, "between them, the two sides removed every order"));
  }

  private Subsong merge(Set<Cell> kept) {
    List<Ints> mergedOrders = new ArrayList<>();
    for (Slot order : orders.slots()) {
      int[] cells = new int[parts.size()];
      for (int channel = 0; channel < cells.length; channel++) {
        boolean insist = kept.contains(new Cell(order.in(log.preferred), channel));
        cells[channel] = part(channel).mergeCell(mergedOrders.size(), insist);
      }
      mergedOrders.add(Ints.of(cells));
    }
    List<Channel> channels = parts.stream().map(PartMerge::mergeChannel).toList();
    int length = mergeLength(channels);
    return new ValueMerge(log)
        .mergeMembers(
            revisions.place(),
            SubsongForm.SUBSONG,
            revisions.subsongs(),
            Map.of(
                "orders", mergedOrders,
                "channels", channels.stream().map(channel -> cut(channel, length)).toList(),
                "patternLength", length));
  }

  private int mergeLength(List<Channel> channels) {
    Place place = revisions.place().detail("pattern length", "patternLength");
    Versions<Integer> lengths = revisions.subsongs().map(Subsong::patternLength);
    int length = new ValueMerge(log).merge(place, IntShape.ANY, lengths);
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
    return lengths.get(log.conflict(place, cause));
  }

  private static Channel cut(Channel channel, int length) {
    SortedMap<Integer, Pattern> patterns = new TreeMap<>(channel.patterns());
    patterns.replaceAll(
        (number, pattern) -> {
          Pattern.Builder rows = pattern.toBuilder();
          IntStream.range(length, pattern.length()).forEach(row -> rows.row(row, Row.EMPTY));
          return rows.build();
        });
    return channel.withPatterns(patterns);
  }
}
