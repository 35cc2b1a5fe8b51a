package org.furkit.vgm.file.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.furkit.core.model.ChipType;
import org.furkit.engine.testing.RandomSong;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recordings;
import org.furkit.vgm.file.Encoding;
import org.furkit.vgm.file.LoggedWrite;
import org.furkit.vgm.file.RandomLog;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.player.Player;
import org.furkit.vgm.testing.VgmChips;

class OptimizerProperties {
  @Property(tries = 3000, seed = "1", shrinking = ShrinkingMode.OFF)
  void optimizingKeepsTheTraceOfAnyWrites(
      @ForAll("chips") VgmChip chip, @ForAll("seeds") long seed) {
    assertSameTrace(RandomLog.of(chip, seed), seed);
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void optimizingKeepsTheTraceOfASong(@ForAll("types") ChipType type, @ForAll("seeds") long seed) {
    assertSameTrace(Recordings.of(RandomSong.usual(seed, type), VgmOptions.DEFAULT).log(), seed);
  }

  @Property(tries = 500, seed = "3", shrinking = ShrinkingMode.OFF)
  void optimizingNeverAddsOrMovesAWrite(@ForAll("chips") VgmChip chip, @ForAll("seeds") long seed) {
    VgmLog log = RandomLog.of(chip, seed);
    Iterator<LoggedWrite> recorded = LoggedWrite.of(log).iterator();
    for (LoggedWrite kept : Player.once(Encoding.optimized(log)).writes()) {
      boolean found = false;
      while (!found && recorded.hasNext()) {
        found = recorded.next().equals(kept);
      }
      assertTrue(found, kept::toString);
    }
  }

  @Property(tries = 500, seed = "4", shrinking = ShrinkingMode.OFF)
  void withoutOptimizingEveryWriteIsKept(
      @ForAll("chips") VgmChip chip, @ForAll("seeds") long seed) {
    VgmLog log = RandomLog.of(chip, seed);
    assertEquals(LoggedWrite.of(log), Player.once(Encoding.verbatim(log)).writes());
  }

  private static void assertSameTrace(VgmLog log, long seed) {
    assertIterableEquals(
        Player.looping(Encoding.verbatim(log), seed).trace(),
        Player.looping(Encoding.optimized(log), seed).trace());
  }

  @Provide
  Arbitrary<VgmChip> chips() {
    return Arbitraries.of(RandomLog.CHIPS);
  }

  /** Evenly spread, where jqwik's own numbers favour a few small ones. */
  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(random -> random.nextLong());
  }

  @Provide
  Arbitrary<ChipType> types() {
    return Arbitraries.of(VgmChips.CHIPS);
  }
}
