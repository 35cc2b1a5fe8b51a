package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;

/** Matches the orders and patterns of two revisions of a subsong that number their assets alike. */
public final class SubsongAlignment {
  private final Subsong before;
  private final Subsong after;
  private final Matching channels;
  private final Matching orders;
  private final Map<Integer, PatternAlignment> patterns = new HashMap<>();

  /** Matches {@code before} with {@code after}, whose channels {@code channels} pairs. */
  public SubsongAlignment(Subsong before, Subsong after, Matching channels) {
    this.before = before;
    this.after = after;
    this.channels = channels;
    Map<Integer, PatternOrigins> origins = new TreeMap<>();
    for (int channel : channels.survivors()) {
      origins.put(
          channel,
          new PatternOrigins(
              new Part(before, channel), new Part(after, channels.newIndex(channel))));
    }
    orders =
        new OrderAlignment(
                before.orders().size(), after.orders().size(), List.copyOf(origins.values()))
            .match();
    origins.forEach((channel, each) -> patterns.put(channel, new PatternAlignment(each, orders)));
    Set<Pattern> arrivals = new HashSet<>();
    patterns.values().forEach(each -> arrivals.addAll(each.arrivals()));
    patterns.values().forEach(each -> each.doubtDepartures(arrivals));
  }

  /** The older revision. */
  public Subsong before() {
    return before;
  }

  /** Pairs the orders. */
  public Matching orders() {
    return orders;
  }

  /** Matches the patterns of an old channel with those of its successor. */
  public PatternAlignment patterns(int oldChannel) {
    return Objects.requireNonNull(patterns.get(oldChannel));
  }

  /** Whether an old order that survives was given another pattern in an old channel. */
  public boolean isCellChanged(int order, int channel) {
    return patterns(channel)
        .isReplaced(
            before.orders().get(order).get(channel),
            after.orders().get(orders.newIndex(order)).get(channels.newIndex(channel)));
  }

  /** Whether an old order that survives was given another pattern in any channel. */
  public boolean isOrderChanged(int order) {
    return patterns.keySet().stream().anyMatch(channel -> isCellChanged(order, channel));
  }

  /** Whether an old channel has other music or another name. Moving whole orders does not count. */
  public boolean isChannelChanged(int channel) {
    if (channels.newIndex(channel) == NONE) {
      return false;
    }
    Channel old = before.channels().get(channel);
    Channel now = after.channels().get(channels.newIndex(channel));
    return !old.name().equals(now.name())
        || !old.shortName().equals(now.shortName())
        || patterns(channel).hasEdits()
        || orders.survivors().stream().anyMatch(order -> isCellChanged(order, channel));
  }
}
