package org.furkit.json.align;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;

/**
 * What one channel plays in one revision of a subsong: its column of the orders, and its patterns.
 */
public final class Part {
  private final Channel channel;
  private final int[] orders;
  private final BitSet played = new BitSet();
  private final SortedSet<Integer> numbers;
  private final Map<Integer, Pattern> unnamed = new HashMap<>();
  private final Map<Integer, MusicPrint> prints = new HashMap<>();

  /** The part of {@code channel} in {@code subsong}. */
  public Part(Subsong subsong, int channel) {
    this.channel = subsong.channels().get(channel);
    orders = subsong.orders().stream().mapToInt(order -> order.get(channel)).toArray();
    numbers = new TreeSet<>(this.channel.patterns().keySet());
    for (int number : orders) {
      played.set(number);
      numbers.add(number);
    }
  }

  /** The numbers of the patterns. One that an order plays counts even if it is empty. */
  public SortedSet<Integer> numbers() {
    return numbers;
  }

  /** One more than the highest number. */
  int limit() {
    return numbers.last() + 1;
  }

  Channel channel() {
    return channel;
  }

  /** The number of the pattern that an order plays. */
  int at(int order) {
    return orders[order];
  }

  boolean isPlayed(int number) {
    return played.get(number);
  }

  boolean isEmpty(int number) {
    return channel.pattern(number).filledCount() == 0;
  }

  /** A pattern without its name. */
  Pattern rows(int number) {
    Pattern pattern = channel.pattern(number);
    return pattern.name().isEmpty()
        ? pattern
        : unnamed.computeIfAbsent(number, absent -> pattern.withName(""));
  }

  MusicPrint print(int number) {
    return prints.computeIfAbsent(number, absent -> MusicPrint.of(channel.pattern(number)));
  }
}
