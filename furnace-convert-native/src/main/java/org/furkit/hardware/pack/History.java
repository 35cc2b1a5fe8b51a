package org.furkit.hardware.pack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furkit.core.model.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The steps that a region plays, with its calls unfolded, and the search for a stretch to call.
 * This is LZ77, except that a match can start only where a command does: the player has no window
 * of unpacked data to copy from.
 */
final class History {
  private static final int BUCKETS = 1 << 14;
  private static final int MAX_CANDIDATES = 256;
  private static final int MAX_CALL = 0xFFFF;
  private static final int NONE = -1;

  /** A step that is longer than this is worth a call by itself. */
  private static final int LONG_STEP = 3;

  /**
   * A call that would serve.
   *
   * @param source the position of its first step
   * @param address where that step's command is
   */
  record Match(int source, int address, int steps) {}

  private final Map<Bytes, Integer> numbers = new HashMap<>();

  // By position. Equal steps have equal numbers, and each stream ends in a number of its own.
  private final IntList steps = new IntList();
  private final IntList sizes = new IntList();
  private final IntList depths = new IntList();

  // By command. Those that start with the same steps are chained, the latest first.
  private final IntList positions = new IntList();
  private final IntList addresses = new IntList();
  private final IntList earlier = new IntList();
  private final int[] latest = new int[BUCKETS];

  History() {
    Arrays.fill(latest, NONE);
  }

  /** Announces the steps of a stream, and returns the position of the first. */
  int open(List<Bytes> stream) {
    int first = steps.size();
    for (Bytes step : stream) {
      add(numbers.computeIfAbsent(step, unused -> numbers.size()), step.size());
    }
    add(-1 - steps.size(), 0);
    return first;
  }

  /** Forgets the streams from a position on. */
  void truncate(int position) {
    int count = positions.size();
    for (; count > 0 && positions.get(count - 1) >= position; count--) {
      latest[bucket(positions.get(count - 1))] = earlier.get(count - 1);
    }
    for (IntList list : List.of(positions, addresses, earlier)) {
      list.truncate(count);
    }
    for (IntList list : List.of(steps, sizes, depths)) {
      list.truncate(position);
    }
  }

  /**
   * Returns the call that saves the most, if any saves something. Each level of nesting counts as a
   * byte, since it costs time now and may forbid a longer call later.
   *
   * @param address where the call would stand
   * @param end the position that the call must not pass
   * @param maxDepth how many calls may be open at once, this one included
   */
  @Nullable Match bestMatch(int position, int address, int end, int maxDepth) {
    Match best = null;
    int bestScore = Integer.MIN_VALUE;
    int longest = Math.min(end - position, MAX_CALL);
    int command = latest[bucket(position)];
    for (int tries = 0; command != NONE && tries < MAX_CANDIDATES; tries++) {
      int source = positions.get(command);
      int length = 0;
      int depth = 0;
      int saved = 0;
      // Steps from the position on have no depth yet, rightly: there the call repeats itself.
      while (length < longest
          && steps.get(source + length) == steps.get(position + length)
          && depths.get(source + length) < maxDepth) {
        depth = Math.max(depth, depths.get(source + length));
        saved += sizes.get(source + length);
        length++;
      }
      saved -= Commands.callSize(address, addresses.get(command), length);
      if (saved > 0 && saved - depth > bestScore) {
        bestScore = saved - depth;
        best = new Match(source, addresses.get(command), length);
      }
      command = earlier.get(command);
    }
    return best;
  }

  /** Takes note of a command, at which later calls may start. */
  void addCommand(int position, int address) {
    int bucket = bucket(position);
    earlier.add(latest[bucket]);
    latest[bucket] = positions.size();
    positions.add(position);
    addresses.add(address);
  }

  /** Takes note that the steps from a position come from a call, and returns its depth. */
  int addCall(int position, Match match) {
    int period = position - match.source();
    int deepest = 0;
    for (int i = 0; i < match.steps(); i++) {
      int depth = depths.get(match.source() + i % period) + 1;
      depths.set(position + i, depth);
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private void add(int number, int size) {
    steps.add(number);
    sizes.add(size);
    depths.add(0);
  }

  private int bucket(int position) {
    int second = sizes.get(position) > LONG_STEP ? 0 : steps.get(position + 1);
    return (steps.get(position) * 251 + second) & (BUCKETS - 1);
  }
}
