package org.furkit.json.align;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A bag of small facts about something, by which two things are quickly compared. */
final class Fingerprint {
  private final int[] facts;

  private Fingerprint(int[] facts) {
    this.facts = facts;
  }

  int size() {
    return facts.length;
  }

  /** From 0, for nothing in common, to 1 for the same facts. */
  double likeness(Fingerprint other) {
    int total = size() + other.size();
    return total == 0 ? 1 : 2.0 * common(other) / total;
  }

  /** How much of the smaller is in the larger, from 0 to 1. Additions do not lower it. */
  double overlap(Fingerprint other) {
    int smaller = Math.min(size(), other.size());
    return smaller == 0 ? 1 : (double) common(other) / smaller;
  }

  /** The facts that any of the parts has, each once. */
  static Fingerprint union(Stream<Fingerprint> parts) {
    int[] all = parts.flatMapToInt(part -> IntStream.of(part.facts)).toArray();
    Arrays.sort(all);
    return new Fingerprint(
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .map(i -> all[i])
            .toArray());
  }

  /** One number for several. Small numbers that differ are most unlikely to give the same one. */
  static int hash(int... parts) {
    int hash = parts.length;
    for (int part : parts) {
      hash = Integer.rotateLeft((hash ^ part) * 0x9E3779B1, 15) + 1;
    }
    return hash;
  }

  private int common(Fingerprint other) {
    int common = 0;
    for (int i = 0, j = 0; i < facts.length && j < other.facts.length; ) {
      int order = Integer.compare(facts[i], other.facts[j]);
      common += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return common;
  }

  /** Collects facts, each of which is a few numbers. */
  static final class Builder {
    private final IntStream.Builder facts = IntStream.builder();

    void add(int... fact) {
      facts.add(hash(fact));
    }

    Fingerprint build() {
      int[] sorted = facts.build().toArray();
      Arrays.sort(sorted);
      return new Fingerprint(sorted);
    }
  }
}
