package org.furkit.hardware.pack;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.furkit.hardware.pack.Unpacker.Write;
import org.junit.jupiter.api.Test;

class PackerTest {
  private static final Lane PITCH = new Lane("pitch", 0, Lane.Kind.WORD);
  private static final Lane ECHO = new Lane("echo", 2, Lane.Kind.WORD);
  private static final List<Region> MEMORY = List.of(new Region(0, 0x1000, 0x8000));

  private static Track track(int ticks, IntUnaryOperator pitch, Lane... lanes) {
    Recording recording = new Recording();
    for (int tick = 0; tick < ticks; tick++) {
      for (Lane lane : lanes) {
        recording.writeWord(tick, lane, pitch.applyAsInt(tick));
      }
      recording.endTick();
    }
    return new Track(recording, 0, ticks);
  }

  private static IntUnaryOperator noise(int period) {
    int[] values = new Random(1).ints(period, 0, 0x10000).toArray();
    return tick -> values[tick % period];
  }

  private static Packed pack(Track track, Lane... lanes) {
    return Packer.pack(List.of(lanes), List.of(track), MEMORY, 8);
  }

  private static String streamOf(Packed packed) {
    return HexFormat.of()
        .formatHex(packed.contents().get(0).toArray(), 0, packed.lanes().get(0).size());
  }

  @Test
  void memoryKeepsOnlyItsChangesAndTheShortGapsBetweenThem() {
    Lane wave = new Lane("wave", 0, Lane.Kind.MEMORY);
    Recording recording = new Recording();
    for (String table : List.of("00000000", "00000000", "10010001")) {
      for (int offset = 0; offset < table.length(); offset++) {
        recording.write(wave, offset, table.charAt(offset) - '0');
      }
      recording.endTick();
    }

    assertEquals(
        "820008" + "00".repeat(8) + "80000401000001" + "510701" + "ff000010",
        streamOf(pack(new Track(recording, 0, 3), wave)));
  }

  @Test
  void aSweepIsOneDifferenceAndOneCall() {
    Packed packed = pack(track(1000, tick -> 0x100 + 20 * tick, PITCH), PITCH);

    assertEquals("610001" + "4114" + "fee6030310" + "ff000010", streamOf(packed));
  }

  @Test
  void aPlayerWithRampsGetsOneForEach256Ticks() {
    Lane lane = new Lane("pitch", 0, Lane.Kind.SWEEP);
    Packed packed = pack(track(301, tick -> 0x8000 - 20 * tick, lane), lane);

    assertEquals("610080" + "00ffecff" + "002becff" + "ff000010", streamOf(packed));
  }

  @Test
  void aLaneCallsAnotherThatPlaysTheSame() {
    Packed packed = pack(track(500, noise(500), PITCH, ECHO), PITCH, ECHO);

    assertEquals(5 + 4, packed.lanes().get(1).size());
  }

  @Test
  void aRepeatMayBeLongerThanACallCanCount() {
    int ticks = 70_000;
    IntUnaryOperator pitch = noise(7);
    Packed packed = pack(track(ticks, pitch, PITCH), PITCH);

    assertTrue(packed.lanes().get(0).size() < 60);
    Unpacker unpacker = new Unpacker(packed, MEMORY, 0);
    for (int tick = 0; tick < ticks; tick++) {
      assertEquals(new Write(0, 0, pitch.applyAsInt(tick) & 0xFF), unpacker.tick().get(0));
    }
  }

  @Test
  void theLoopRestoresAValueThatTheIntroHadAlreadySet() {
    Recording recording = track(3, tick -> tick < 2 ? 0x0101 : 0x0202, PITCH).recording();
    Unpacker unpacker = new Unpacker(pack(new Track(recording, 1, 3), PITCH), MEMORY, 0);
    IntStream.range(0, 3).forEach(tick -> unpacker.tick());

    assertEquals(List.of(new Write(0, 0, 1), new Write(0, 1, 1)), unpacker.tick());
  }

  @Test
  void tooLittleMemoryIsCounted() {
    Track track = track(500, noise(500), PITCH);
    int size = pack(track, PITCH).contents().get(0).size();

    Packed packed = Packer.pack(List.of(PITCH), List.of(track), List.of(new Region(0, 0, 1000)), 8);

    assertEquals(1000 - size, packed.freeBytes());
  }

  @Test
  void manyDeepLanesShareTheStack() {
    Recording recording = new Recording();
    List<Lane> lanes = new ArrayList<>();
    IntStream.range(0, 64).forEach(i -> lanes.add(new Lane("lane", i, Lane.Kind.WORD)));
    for (int tick = 1; tick < 1024; tick++) {
      // The marks of a ruler: each half repeats the one before it, ten levels deep.
      int mark = Integer.numberOfTrailingZeros(tick) + 1;
      for (Lane lane : lanes) {
        recording.writeWord(tick - 1, lane, 0x0401 * mark * (lane.address() + 1));
      }
      recording.endTick();
    }

    Packed packed = Packer.pack(lanes, List.of(new Track(recording, 0, 1023)), MEMORY, 16);

    assertEquals(Packer.MAX_FRAMES, packed.frames());
  }
}
