package org.furkit.engine.testing;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furkit.core.model.Ints;

/** Seeded choices. */
final class Dice {
  private final Random random;

  Dice(long seed) {
    // Neighbouring seeds would otherwise start with nearly the same numbers.
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** From {@code min} to {@code max}, both included. */
  int between(int min, int max) {
    return min + random.nextInt(max - min + 1);
  }

  int upTo(int max) {
    return between(0, max);
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  boolean toss() {
    return oneIn(2);
  }

  int among(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  <T> T among(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Ints ints(int count, int min, int max) {
    return Ints.of(random.ints(count, min, max + 1).toArray());
  }

  static <T> List<T> several(int count, IntFunction<T> maker) {
    return IntStream.range(0, count).mapToObj(maker).toList();
  }
}
