package org.furkit.json;

import static org.furkit.json.Tunes.transposed;
import static org.furkit.json.Tunes.withCell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;
import org.furkit.core.model.Subsong;
import org.jspecify.annotations.Nullable;

/** Carries out the {@link Rearrangement}s that stay within a subsong. */
final class PatternOperations {
  /** Stands for the order that is being added. */
  static final int NEW = -1;

  private static final int JUMP = 0x0B;
  private static final int BREAK = 0x0D;
  private static final int SPEED = 0x0F;

  private PatternOperations() {}

  /** The lowest number that a channel neither stores nor plays. */
  static int freeNumber(Subsong tune, int channel) {
    return usedNumbers(tune, channel).nextClearBit(0);
  }

  /**
   * Puts the first {@code size} orders in a new sequence, in which {@link #NEW} is {@code added}.
   *
   * @param patterns has the patterns of the added order, if they are new
   */
  static UnaryOperator<Subsong> reorder(
      List<Integer> sources, int size, Ints added, @Nullable Subsong patterns) {
    return tune -> {
      List<Ints> orders = new ArrayList<>();
      sources.forEach(source -> orders.add(source == NEW ? added : tune.orders().get(source)));
      orders.addAll(tune.orders().subList(size, tune.orders().size()));
      Subsong.Builder changed = tune.toBuilder().orders(orders);
      for (int channel = 0;
          patterns != null && sources.contains(NEW) && channel < added.size();
          channel++) {
        changed.pattern(
            channel,
            added.get(channel),
            patterns.channels().get(channel).pattern(added.get(channel)));
      }
      return mapEffects(
          changed.build(),
          effect -> {
            int target =
                IntStream.range(effect.valueOrZero(), size)
                    .map(sources::indexOf)
                    .filter(now -> now >= 0)
                    .findFirst()
                    .orElse(effect.valueOrZero());
            return effect.code() == JUMP && target != effect.valueOrZero()
                ? new Effect(JUMP, target)
                : effect;
          });
    };
  }

  /** Numbers the patterns as they are first played. */
  static UnaryOperator<Subsong> sort(Subsong planned) {
    return tune -> {
      Subsong sorted = tune;
      for (int i = 0; i < planned.channels().size(); i++) {
        int channel = i;
        List<Integer> sequence =
            Stream.concat(
                    planned.orders().stream().map(order -> order.get(channel)),
                    IntStream.range(0, Channel.MAX_PATTERNS).boxed())
                .distinct()
                .toList();
        sorted = renumber(sorted, channel, sequence::indexOf);
      }
      return sorted;
    };
  }

  static Subsong deduplicate(Subsong tune) {
    Subsong smaller = tune;
    for (int channel = 0; channel < tune.channels().size(); channel++) {
      Channel part = tune.channels().get(channel);
      Map<Pattern, Integer> first = new HashMap<>();
      part.patterns().forEach((number, pattern) -> first.putIfAbsent(pattern, number));
      smaller =
          renumber(smaller, channel, number -> first.getOrDefault(part.pattern(number), number));
    }
    return smaller;
  }

  static UnaryOperator<Subsong> makeUnique(Subsong planned) {
    return tune -> {
      Subsong unique = tune;
      for (int channel = 0; channel < planned.channels().size(); channel++) {
        BitSet used = usedNumbers(planned, channel);
        Set<Integer> seen = new HashSet<>();
        for (int order = 0; order < planned.orders().size(); order++) {
          if (!seen.add(planned.orders().get(order).get(channel))) {
            int number = used.nextClearBit(0);
            used.set(number);
            unique = play(unique, order, channel, number, tune.patternAt(order, channel));
          }
        }
      }
      return unique;
    };
  }

  static UnaryOperator<Subsong> playCopy(Subsong planned, Spot spot, UnaryOperator<Row> edit) {
    int number = freeNumber(planned, spot.channel());
    return tune -> {
      Pattern model = tune.patternAt(spot.order(), spot.channel());
      return play(
          tune, spot.order(), spot.channel(), number, model.withRow(0, edit.apply(model.row(0))));
    };
  }

  /** Transposes the notes that a channel has now, and so none that an edit adds. */
  static UnaryOperator<Subsong> transpose(Subsong planned, int channel, int semitones) {
    return tune -> {
      Subsong.Builder changed = tune.toBuilder();
      planned
          .channels()
          .get(channel)
          .patterns()
          .forEach(
              (number, old) -> {
                Pattern now = tune.channels().get(channel).pattern(number);
                Pattern.Builder rows = now.toBuilder();
                old.rows()
                    .keySet()
                    .forEach(row -> rows.row(row, transposed(now.row(row), semitones)));
                changed.pattern(channel, number, rows.build());
              });
      return changed.build();
    };
  }

  /** Expands or collapses a song, unless that would lose rows. */
  static UnaryOperator<Subsong> stretch(Subsong planned, int multiplier, int divisor) {
    int length = planned.patternLength() * multiplier / divisor;
    if (length > Pattern.MAX_ROWS
        || planned.patternLength() % divisor != 0
        || planned.channels().stream()
            .flatMap(channel -> channel.patterns().values().stream())
            .flatMap(pattern -> pattern.rows().keySet().stream())
            .anyMatch(row -> row % divisor != 0)) {
      return tune -> tune;
    }
    IntUnaryOperator speed = old -> Math.max(1, Math.min(255, old * divisor / multiplier));
    return tune -> {
      Subsong scaled =
          mapEffects(
              tune,
              effect ->
                  switch (effect.value() > 0 ? effect.code() : Row.NONE) {
                    case BREAK ->
                        new Effect(BREAK, Math.min(255, effect.value() * multiplier / divisor));
                    case SPEED -> new Effect(SPEED, speed.applyAsInt(effect.value()));
                    default -> effect;
                  });
      return scaled.toBuilder()
          .channels(
              mapPatterns(
                  scaled, pattern -> moveRows(pattern, row -> row * multiplier / divisor, length)))
          .patternLength(length)
          .speeds(tune.timing().speeds().speeds().map(speed).toArray())
          .build();
    };
  }

  static Pattern moveRows(Pattern pattern, IntUnaryOperator moves, int length) {
    Pattern.Builder moved = Pattern.builder().name(pattern.name());
    pattern
        .rows()
        .forEach(
            (number, row) -> {
              if (moves.applyAsInt(number) < length) {
                moved.row(moves.applyAsInt(number), row);
              }
            });
    return moved.build();
  }

  private static Subsong play(Subsong tune, int order, int channel, int number, Pattern pattern) {
    return withCell(
        tune.toBuilder().pattern(channel, number, pattern).build(), order, channel, number);
  }

  static BitSet usedNumbers(Subsong tune, int channel) {
    BitSet used = new BitSet();
    tune.channels().get(channel).patterns().keySet().forEach(used::set);
    tune.orders().forEach(order -> used.set(order.get(channel)));
    return used;
  }

  private static Subsong renumber(Subsong tune, int channel, IntUnaryOperator numbers) {
    Channel part = tune.channels().get(channel);
    SortedMap<Integer, Pattern> patterns = new TreeMap<>();
    part.patterns().forEach((number, pattern) -> patterns.put(numbers.applyAsInt(number), pattern));
    List<Ints> orders = new ArrayList<>();
    for (Ints order : tune.orders()) {
      int[] cells = order.toArray();
      cells[channel] = numbers.applyAsInt(cells[channel]);
      orders.add(Ints.of(cells));
    }
    return tune.toBuilder().channel(channel, part.withPatterns(patterns)).orders(orders).build();
  }

  private static Subsong mapEffects(Subsong tune, UnaryOperator<Effect> change) {
    UnaryOperator<Row> rows = row -> row.withEffects(row.effects().stream().map(change).toList());
    return tune.toBuilder().channels(mapPatterns(tune, pattern -> pattern.mapRows(rows))).build();
  }

  private static List<Channel> mapPatterns(Subsong tune, UnaryOperator<Pattern> change) {
    List<Channel> channels = new ArrayList<>();
    for (Channel channel : tune.channels()) {
      SortedMap<Integer, Pattern> patterns = new TreeMap<>(channel.patterns());
      patterns.replaceAll((number, pattern) -> change.apply(pattern));
      channels.add(channel.withPatterns(patterns));
    }
    return channels;
  }
}
