package org.furkit.json.align;

import static org.furkit.json.align.Matching.NONE;

import java.util.HashMap;
import java.util.Map;
import org.furkit.core.model.Pattern;

/**
 * Tells by content alone which old pattern each pattern of a channel comes from.
 *
 * <p>Patterns with the same rows, their edits and their copies share a key. Orders are compared by
 * these keys, so it does not matter to them how the patterns are numbered.
 */
final class PatternOrigins {
  private static final double SAME_ROWS = 2;
  private static final double SAME_NUMBER = 0.15;

  private final Part before;
  private final Part after;
  private final Map<Pattern, Integer> keys = new HashMap<>();
  private final Map<Integer, Integer> oldKeys = new HashMap<>();
  private final Map<Integer, Integer> newKeys = new HashMap<>();
  private final boolean renumbered;

  PatternOrigins(Part before, Part after) {
    this.before = before;
    this.after = after;
    Matching content = matchContent();
    for (int old : before.numbers()) {
      oldKeys.put(old, key(before.rows(old)));
    }
    for (int now : after.numbers()) {
      int origin =
          content.oldIndex(now) == NONE ? guessOrigin(now, content) : content.oldIndex(now);
      newKeys.put(now, origin == NONE ? key(after.rows(now)) : oldKey(origin));
    }
    renumbered =
        content.survivors().stream()
            .anyMatch(old -> !after.numbers().contains(old) || newKey(old) != oldKey(old));
  }

  Part before() {
    return before;
  }

  Part after() {
    return after;
  }

  int oldKey(int number) {
    return oldKeys.getOrDefault(number, NONE);
  }

  int newKey(int number) {
    return newKeys.getOrDefault(number, NONE);
  }

  /** Whether some pattern has left its number, so that numbers are no evidence in this channel. */
  boolean isRenumbered() {
    return renumbered;
  }

  boolean haveSameRows(int old, int now) {
    return before.rows(old).equals(after.rows(now));
  }

  /** From 0 to 1. An empty pattern is like no other. */
  double likeness(int old, int now) {
    return before.isEmpty(old) || after.isEmpty(now)
        ? 0
        : before.print(old).likeness(after.print(now));
  }

  boolean areAlike(int old, int now) {
    return likeness(old, now) >= MusicPrint.ALIKE;
  }

  private Matching matchContent() {
    Matching content = new Matching(before.limit(), after.limit());
    for (int number : before.numbers()) {
      if (after.numbers().contains(number) && haveSameRows(number, number)) {
        content.pair(number, number);
      }
    }
    content.pairBestFirst(
        (old, now) ->
            !areAlike(old, now)
                ? 0
                : (haveSameRows(old, now) ? SAME_ROWS : likeness(old, now))
                    + (old == now ? SAME_NUMBER : 0));
    // Transposing a chord progression turns one pattern into the next, which is no move.
    for (int number : before.numbers()) {
      int old = number;
      while (old != NONE && content.newIndex(old) == NONE && isTransposedInPlace(old)) {
        int displaced = content.oldIndex(old);
        content.pair(old, old);
        old = displaced;
      }
    }
    return content;
  }

  private boolean isTransposedInPlace(int number) {
    return !before.isEmpty(number)
        && !after.isEmpty(number)
        && before.print(number).contour().likeness(after.print(number).contour()) == 1;
  }

  /** A pattern that nothing has moved to was rewritten, or is a copy, or is new. */
  private int guessOrigin(int now, Matching content) {
    if (before.isPlayed(now) && content.newIndex(now) == NONE && !after.isEmpty(now)) {
      return now;
    }
    int origin = NONE;
    double best = MusicPrint.ALIKE;
    for (int old : before.numbers()) {
      double likeness = haveSameRows(old, now) ? SAME_ROWS : likeness(old, now);
      if (likeness > best) {
        best = likeness;
        origin = old;
      }
    }
    return origin;
  }

  private int key(Pattern rows) {
    int next = keys.size();
    return keys.computeIfAbsent(rows, unseen -> next);
  }
}
