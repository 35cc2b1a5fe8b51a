package org.furkit.hardware.pack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.furkit.hardware.pack.Unpacker.Write;

class PackerProperties {
  @Property(tries = 60)
  void everyTrackComesBackThroughItsLoop(
      @ForAll long seed,
      @ForAll boolean ramps,
      @ForAll boolean staggered,
      @ForAll boolean memory,
      @ForAll @IntRange(min = 1, max = 16) int depth,
      @ForAll @IntRange(min = 200, max = 20_000) int regionSize) {
    Random random = new Random(seed);
    List<List<List<Write>>> songs = new ArrayList<>();
    List<Lane> lanes = new ArrayList<>(RandomTracks.LANES);
    if (ramps) {
      lanes.set(3, new Lane("pitch", 0, Lane.Kind.SWEEP));
    }
    if (memory) {
      lanes.set(1, new Lane("wave", 0, Lane.Kind.MEMORY));
    }
    List<Track> tracks = new ArrayList<>();
    for (int i = random.nextInt(2); i >= 0; i--) {
      List<List<Write>> ticks = RandomTracks.ticks(random, 1 + random.nextInt(1200));
      songs.add(ticks);
      Track track = RandomTracks.track(lanes, ticks, random.nextInt(ticks.size()));
      tracks.add(staggered ? track.stagger() : track);
    }
    List<Region> regions =
        IntStream.range(0, 256)
            .mapToObj(bank -> new Region(bank, 0x8000, bank == 255 ? 0x8000 : regionSize))
            .toList();

    Packed packed = Packer.pack(lanes, tracks, regions, depth);

    for (int i = 0; i < tracks.size(); i++) {
      assertPlays(songs.get(i), tracks.get(i), new Unpacker(packed, regions, i));
    }
    assertTrue(packed.lanes().stream().allMatch(stream -> stream.frames() <= depth));
  }

  private static void assertPlays(List<List<Write>> ticks, Track track, Unpacker unpacker) {
    int[] wanted = new int[RandomTracks.LANES.size() * 256];
    int[] got = wanted.clone();
    for (int played = 0, tick = 0; played < 2 * track.end() + 600; played++) {
      List<Write> writes = unpacker.tick();
      assertEquals(ordered(ticks.get(tick)), ordered(writes), "tick " + played);
      // A repeat puts a word back as the first pass had it, even the byte that is not written.
      boolean repeats = played >= track.end();
      apply(ticks.get(tick), wanted, repeats);
      apply(writes, got, repeats);
      assertArrayEquals(wanted, got, "tick " + played);
      tick = tick + 1 == track.end() ? track.loopStart() : tick + 1;
    }
  }

  private static void apply(List<Write> writes, int[] registers, boolean skipHighBytes) {
    for (Write write : writes) {
      if (!(skipHighBytes && kindOf(write) == Lane.Kind.WORD && write.offset() == 1)) {
        registers[write.lane() * 256 + write.offset()] = write.value();
      }
    }
  }

  private static List<Write> ordered(List<Write> writes) {
    return writes.stream().filter(write -> kindOf(write) == Lane.Kind.ORDERED).toList();
  }

  private static Lane.Kind kindOf(Write write) {
    return RandomTracks.LANES.get(write.lane()).kind();
  }
}
