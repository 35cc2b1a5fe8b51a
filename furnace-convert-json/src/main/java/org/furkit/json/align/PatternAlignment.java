package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.furkit.core.model.Pattern;

/** Matches the patterns of one channel, by their content and by the orders that play them. */
public final class PatternAlignment {
  private static final double SAME_ORDERS = 2;
  private static final double SAME_NUMBER = 0.5;
  private static final double MOST = 0.5;

  private final PatternOrigins origins;
  private final Part before;
  private final Part after;
  private final ReferenceCounts plays = new ReferenceCounts();
  private final Matching matching;
  private final Map<Integer, Integer> models = new HashMap<>();

  PatternAlignment(PatternOrigins origins, Matching orders) {
    this.origins = origins;
    before = origins.before();
    after = origins.after();
    for (int order : orders.survivors()) {
      plays.add(before.at(order), after.at(orders.newIndex(order)));
    }
    matching = new Matching(before.limit(), after.limit());
    pairWithOwnNumber(
        number ->
            origins.haveSameRows(number, number)
                && (!origins.isRenumbered() || plays.share(number, number) > 0));
    matching.pairBestFirst(this::evidence);
    pairWithOwnNumber(number -> !origins.isRenumbered() || plays.share(number, number) > 0);
    for (int order : orders.survivors()) {
      int now = after.at(orders.newIndex(order));
      if (matching.oldIndex(now) == NONE && origins.areAlike(before.at(order), now)) {
        models.putIfAbsent(now, before.at(order));
      }
    }
  }

  /** Pairs the pattern numbers. */
  public Matching numbers() {
    return matching;
  }

  /**
   * The old pattern that a new one carries on: its own earlier self, or the pattern whose place in
   * an order it has taken as a copy. {@link Matching#NONE} if it has neither.
   */
  public int source(int now) {
    return models.getOrDefault(now, matching.oldIndex(now));
  }

  /** Whether an order that played {@code old}, and now plays {@code now}, has kept its music. */
  public boolean carriesOn(int old, int now) {
    int own = matching.oldIndex(now);
    return own == old
        || origins.haveSameRows(old, now)
        || (origins.areAlike(old, now)
            && (own == NONE || origins.likeness(old, now) > origins.likeness(own, now)));
  }

  /** Whether such an order now plays something else, beyond the edits to {@code old} itself. */
  public boolean isReplaced(int old, int now) {
    return matching.newIndex(old) != now && !origins.haveSameRows(old, now);
  }

  /** Whether any pattern has rows that its source has not. */
  boolean hasEdits() {
    return after.numbers().stream()
        .anyMatch(
            now ->
                source(now) == NONE
                    ? !after.isEmpty(now)
                    : !origins.haveSameRows(source(now), now));
  }

  /** The rows of the patterns that this channel did not have before. */
  Set<Pattern> arrivals() {
    Set<Pattern> arrivals = new HashSet<>();
    after.channel().patterns().keySet().forEach(now -> arrivals.add(after.rows(now)));
    before.numbers().forEach(old -> arrivals.remove(before.rows(old)));
    return arrivals;
  }

  /** Doubts each pattern that was written over, if its music has turned up in another channel. */
  void doubtDepartures(Set<Pattern> arrivals) {
    for (int old : matching.survivors()) {
      if (!before.isEmpty(old)
          && !origins.haveSameRows(old, matching.newIndex(old))
          && !origins.areAlike(old, matching.newIndex(old))
          && arrivals.contains(before.rows(old))) {
        matching.doubt(old);
      }
    }
  }

  private void pairWithOwnNumber(IntPredicate suits) {
    for (int number : before.numbers()) {
      if (after.numbers().contains(number)
          && matching.bothFree(number, number)
          && suits.test(number)) {
        matching.pair(number, number);
      }
    }
  }

  /** Zero unless the content agrees. An empty pattern has only its orders to be known by. */
  private double evidence(int old, int now) {
    if (!before.numbers().contains(old) || !after.numbers().contains(now)) {
      return 0;
    }
    double played = plays.share(old, now);
    boolean related = origins.oldKey(old) == origins.newKey(now);
    boolean recognised =
        before.isEmpty(old)
            ? origins.isRenumbered() && played > MOST && (related || after.isEmpty(now))
            : related || (played > MOST && origins.areAlike(old, now));
    return recognised
        ? SAME_ORDERS * played + origins.likeness(old, now) + (old == now ? SAME_NUMBER : 0)
        : 0;
  }
}
