package org.furkit.json.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Subsong;
import org.furkit.json.align.Jumps;
import org.jspecify.annotations.Nullable;

/** The rows of a subsong that are reached when it is played from the start, following its jumps. */
final class Playthrough {
  private final Subsong subsong;
  private final Compatibility rules;
  private final BitSet[] reached;

  private record Position(int order, int row) {}

  Playthrough(Subsong subsong, Compatibility rules) {
    this.subsong = subsong;
    this.rules = rules;
    reached = new BitSet[subsong.orders().size()];
    Arrays.setAll(reached, order -> new BitSet());
    for (Position at = new Position(0, 0); at != null && !reaches(at.order(), at.row()); ) {
      reached[at.order()].set(at.row());
      at = next(at);
    }
  }

  boolean reaches(int order) {
    return !reached[order].isEmpty();
  }

  boolean reaches(int order, int row) {
    return reached[order].get(row);
  }

  /** The orders in which a row of a channel's pattern is played. */
  IntStream ordersPlaying(int channel, int pattern, int row) {
    return IntStream.range(0, reached.length)
        .filter(
            order -> subsong.orders().get(order).get(channel) == pattern && reaches(order, row));
  }

  boolean plays(int channel, int pattern, int row) {
    return ordersPlaying(channel, pattern, row).findAny().isPresent();
  }

  /** Null if the song stops here. */
  private @Nullable Position next(Position at) {
    List<Effect> jumps = new ArrayList<>();
    for (int channel = 0; channel < subsong.channels().size(); channel++) {
      jumps.addAll(subsong.patternAt(at.order(), channel).row(at.row()).effects());
    }
    boolean ignoresBreak =
        at.order() == reached.length - 1 && rules.has(CompatFlag.IGNORE_JUMP_AT_END);
    jumps.removeIf(
        effect -> !Jumps.isJump(effect) || (ignoresBreak && effect.code() == Jumps.TO_NEXT_ORDER));
    if (jumps.stream().anyMatch(effect -> effect.code() == Jumps.STOP)) {
      return null;
    }
    if (jumps.isEmpty() && at.row() + 1 < subsong.patternLength()) {
      return new Position(at.order(), at.row() + 1);
    }
    int order = at.order() + 1;
    int row = 0;
    for (Effect jump : effective(jumps)) {
      if (jump.code() == Jumps.TO_ORDER) {
        order = jump.valueOrZero();
      } else {
        row = jump.valueOrZero();
      }
    }
    return new Position(order < reached.length ? order : 0, row);
  }

  /** Those of a row's jumps that count. A later one overrides an earlier one of its kind. */
  private List<Effect> effective(List<Effect> jumps) {
    List<Effect> breaks =
        jumps.stream().filter(each -> each.code() == Jumps.TO_NEXT_ORDER).toList();
    List<Effect> first = jumps.stream().limit(1).toList();
    return switch (rules.jumpMode()) {
      case COMBINE -> jumps;
      case FIRST_WINS -> first.equals(breaks.stream().limit(1).toList()) ? breaks : first;
      case BREAK_WINS -> breaks.isEmpty() ? first : breaks;
    };
  }
}
