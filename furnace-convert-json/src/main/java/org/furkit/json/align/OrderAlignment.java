package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.furkit.core.model.Ints;

/**
 * Matches the orders of two revisions of a subsong by the music that they play.
 *
 * <p>The cheapest way to edit one list into the other tells which orders have stayed. Of the rest,
 * equal ones have moved, and similar ones were edited. Songs repeat their orders, so there are
 * often several cheapest ways: the orders on which those disagree are doubtful.
 */
final class OrderAlignment {
  /** The cost of adding or removing an order. Two of them cost more than any one edit. */
  private static final double GAP = 0.75;

  /** Any edit costs this much, so that few large edits explain more than many small ones. */
  private static final double EDIT = 0.5;

  /** Of two orders that sound the same, the one that kept its pattern numbers is the original. */
  private static final double OTHER_NUMBERS = 0.01;

  /** An order that was both moved and edited must still be this much like itself. */
  private static final double RECOGNISABLE = 0.6;

  private static final double IN_PLACE = 0.25;
  private static final double CLOSE_CALL = 0.1;
  private static final double ROUNDING = 1e-9;

  private final List<PatternOrigins> channels;
  private final List<Ints> before;
  private final List<Ints> after;

  /** For each channel and old order: 1 over the number of orders that play the same there. */
  private final double[][] rarity;

  private final double[][] costs;
  private final Matching matching;

  OrderAlignment(int oldSize, int newSize, List<PatternOrigins> allChannels) {
    channels = allChannels.stream().filter(channel -> !isNewPart(channel)).toList();
    before = keys(oldSize, (channel, order) -> channel.oldKey(channel.before().at(order)));
    after = keys(newSize, (channel, order) -> channel.newKey(channel.after().at(order)));
    rarity = IntStream.range(0, channels.size()).mapToObj(this::rarity).toArray(double[][]::new);
    costs = costs();
    matching = new Matching(oldSize, newSize);
  }

  Matching match() {
    CheapestEdits edits = new CheapestEdits(costs, GAP);
    Matching inPlace = edits.earliest();
    for (int old : inPlace.survivors()) {
      if (areEqual(old, inPlace.newIndex(old)) && !hasBetterLeftover(old, inPlace)) {
        matching.pair(old, inPlace.newIndex(old));
      }
    }
    pairLeftovers((old, now) -> areEqual(old, now) ? 1 - costs[old][now] : 0, ROUNDING);
    pairLeftovers(
        (old, now) -> {
          double likeness = likeness(old, now);
          if (edits.canPair(old, now)) {
            return likeness + IN_PLACE;
          }
          return likeness >= RECOGNISABLE ? likeness : 0;
        },
        CLOSE_CALL);
    for (int old = 0; old < before.size(); old++) {
      for (int now = 0; now < after.size(); now++) {
        boolean paired = matching.newIndex(old) == now;
        if (paired ? !isRecognisable(old, now) : edits.canPair(old, now) && areEqual(old, now)) {
          matching.doubt(old);
          matching.doubt(matching.oldIndex(now));
        }
      }
    }
    doubtIfSwapped();
    return matching;
  }

  /**
   * Swapping the ends of A A B gives the same list as moving B does, with the A's the other way.
   */
  private void doubtIfSwapped() {
    if (before.size() == after.size()
        && IntStream.range(0, before.size()).filter(i -> !areEqual(i, i)).count() == 2) {
      for (int order = 0; order < before.size(); order++) {
        if (areEqual(order, order) && matching.newIndex(order) != order) {
          matching.doubt(order);
          matching.doubt(matching.oldIndex(order));
        }
      }
    }
  }

  /** Pairs the best first, and doubts those that another pair came within {@code margin} of. */
  private void pairLeftovers(Matching.Score score, double margin) {
    Matching settled = matching.copy();
    matching.pairBestFirst(score);
    for (int old = 0; old < before.size(); old++) {
      for (int now = 0; now < after.size(); now++) {
        if (settled.bothFree(old, now) && matching.newIndex(old) != now && score.of(old, now) > 0) {
          int rival = matching.oldIndex(now);
          double chosen =
              Math.max(
                  rival == NONE ? 0 : score.of(rival, now),
                  matching.newIndex(old) == NONE ? 0 : score.of(old, matching.newIndex(old)));
          if (score.of(old, now) > chosen - margin) {
            matching.doubt(old);
            matching.doubt(rival);
          }
        }
      }
    }
  }

  /** Only an order that has become rarer can have been edited into one that is now more common. */
  private double[][] costs() {
    Map<Ints, Integer> growth = new HashMap<>();
    before.forEach(order -> growth.merge(order, -1, Integer::sum));
    after.forEach(order -> growth.merge(order, 1, Integer::sum));
    double[][] table = new double[before.size()][after.size()];
    for (int old = 0; old < before.size(); old++) {
      boolean rarer = growth.getOrDefault(before.get(old), 0) < 0;
      for (int now = 0; now < after.size(); now++) {
        if (areEqual(old, now)) {
          table[old][now] = OTHER_NUMBERS * shareRenumbered(old, now);
        } else if (rarer && growth.getOrDefault(after.get(now), 0) > 0) {
          table[old][now] = 1 - (1 - EDIT) * likeness(old, now);
        } else {
          table[old][now] = Double.POSITIVE_INFINITY;
        }
      }
    }
    return table;
  }

  /** A deep clone may stand where its original was, after that was moved away. */
  private boolean hasBetterLeftover(int old, Matching inPlace) {
    return IntStream.range(0, after.size())
        .anyMatch(
            now ->
                inPlace.oldIndex(now) == NONE
                    && costs[old][now] < costs[old][inPlace.newIndex(old)]);
  }

  private boolean areEqual(int old, int now) {
    return before.get(old).equals(after.get(now));
  }

  /** From 0 to 1. A pattern that few orders play says more about an order than a common one. */
  private double likeness(int old, int now) {
    double kept = 0;
    double all = 0;
    for (int channel = 0; channel < channels.size(); channel++) {
      kept += keepsPattern(channel, old, now) ? rarity[channel][old] : 0;
      all += rarity[channel][old];
    }
    return kept / all;
  }

  /** Whether more than its position says that a new order is an old one. */
  private boolean isRecognisable(int old, int now) {
    long kept =
        IntStream.range(0, channels.size()).filter(each -> keepsPattern(each, old, now)).count();
    return areEqual(old, now) || 2 * kept >= channels.size() || likeness(old, now) >= RECOGNISABLE;
  }

  /** Any new order has empty patterns, so those count only under their old numbers. */
  private boolean keepsPattern(int index, int old, int now) {
    PatternOrigins channel = channels.get(index);
    int number = channel.before().at(old);
    return before.get(old).get(index) == after.get(now).get(index)
        && (number == channel.after().at(now)
            || channel.isRenumbered()
            || !channel.before().isEmpty(number));
  }

  private double shareRenumbered(int old, int now) {
    int renumbered = 0;
    for (PatternOrigins channel : channels) {
      boolean same = channel.before().at(old) == channel.after().at(now);
      renumbered += same || channel.isRenumbered() ? 0 : 1;
    }
    return (double) renumbered / Math.max(1, channels.size());
  }

  private double[] rarity(int channel) {
    Map<Integer, Integer> counts = new HashMap<>();
    before.forEach(order -> counts.merge(order.get(channel), 1, Integer::sum));
    return before.stream()
        .mapToDouble(order -> 1.0 / counts.getOrDefault(order.get(channel), 1))
        .toArray();
  }

  private List<Ints> keys(int size, BiFunction<PatternOrigins, Integer, Integer> key) {
    return IntStream.range(0, size)
        .mapToObj(order -> Ints.of(channels.stream().mapToInt(c -> key.apply(c, order)).toArray()))
        .toList();
  }

  /** A part that was written from nothing says nothing about the old orders. */
  private static boolean isNewPart(PatternOrigins channel) {
    return channel.before().channel().patterns().isEmpty()
        && channel.before().numbers().stream().noneMatch(channel.after()::isPlayed);
  }
}
