package org.furkit.hardware.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.furkit.hardware.pack.Unpacker.Write;

/**
 * Writes with the habits of music (phrases that repeat, sweeps, long rests) on each kind of lane.
 */
public final class RandomTracks {
  /** Each lane's address is a page of its own. */
  public static final List<Lane> LANES =
      List.of(
          new Lane("gate", 0x4000, Lane.Kind.ORDERED),
          new Lane("wave", 0x4100, Lane.Kind.TABLE),
          new Lane("volume", 0x4200, Lane.Kind.BYTE),
          new Lane("pitch", 0x4300, Lane.Kind.WORD),
          new Lane("period", 0x4400, Lane.Kind.ORDERED));

  private static final int[] CHANGES = {1, -1, 7, -8, 8, 127, -128, 128, 256, -300, 0, 40_000};

  private RandomTracks() {}

  /** Returns the writes of each tick, lane by lane. */
  public static List<List<Write>> ticks(Random random, int count) {
    List<List<Write>> ticks = new ArrayList<>();
    for (int tick = 0; tick < count; tick++) {
      ticks.add(new ArrayList<>());
    }
    for (int lane = 0; lane < LANES.size(); lane++) {
      List<List<Write>> own = new ArrayList<>();
      while (own.size() < count) {
        addPhrase(random, lane, own);
      }
      for (int tick = 0; tick < count; tick++) {
        ticks.get(tick).addAll(own.get(tick));
      }
    }
    return ticks;
  }

  public static Track track(List<List<Write>> ticks, int loopStart) {
    return track(LANES, ticks, loopStart);
  }

  /** Records the ticks on other lanes of the same shapes. */
  public static Track track(List<Lane> lanes, List<List<Write>> ticks, int loopStart) {
    Recording recording = new Recording();
    for (List<Write> tick : ticks) {
      for (Write write : tick) {
        recording.write(lanes.get(write.lane()), write.offset(), write.value());
      }
      recording.endTick();
    }
    return new Track(recording, loopStart, ticks.size());
  }

  private static void addPhrase(Random random, int lane, List<List<Write>> ticks) {
    int kind = random.nextInt(8);
    if (kind < 4 && !ticks.isEmpty()) {
      int from = random.nextInt(ticks.size());
      for (int i = 0, length = 1 + random.nextInt(kind == 0 ? 400 : 40); i < length; i++) {
        ticks.add(ticks.get(from + i));
      }
    } else if (kind == 4) {
      for (int i = random.nextInt(random.nextInt(8) == 0 ? 600 : 20); i >= 0; i--) {
        ticks.add(List.of());
      }
    } else {
      int value = random.nextInt(0x10000);
      int change = CHANGES[random.nextInt(CHANGES.length)];
      boolean whole = random.nextBoolean();
      for (int i = random.nextInt(random.nextInt(30) == 0 ? 300 : 12); i >= 0; i--) {
        value += change;
        ticks.add(writes(random, lane, value, whole));
      }
    }
  }

  private static List<Write> writes(Random random, int lane, int value, boolean whole) {
    Write low = new Write(lane, 0, value & 0xFF);
    Write high = new Write(lane, 1, value >> 8 & 0xFF);
    if (lane >= 2) {
      return lane == 2 || (!whole && random.nextBoolean()) ? List.of(low) : List.of(low, high);
    }
    List<Write> writes = new ArrayList<>();
    for (int burst = random.nextInt(3); burst >= 0; burst--) {
      int offset = random.nextInt(random.nextBoolean() ? 4 : 100);
      for (int i = random.nextInt(random.nextInt(40) == 0 ? 150 : 4); i >= 0; i--) {
        writes.add(new Write(lane, offset++, random.nextInt(256)));
      }
    }
    return writes;
  }
}
