package org.furkit.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.testing.Dice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Gives each reader damaged files. Only a {@link FurnaceException} may come of it, and what a
 * reader accepts must survive saving. {@code -Dfuzz.runs=N} makes the run longer.
 */
class ImportFuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 400);
  private static final Integer[] EDGES = {0, 1, 0x7F, 0x80, 0xFF};

  @ParameterizedTest
  @EnumSource(ForeignFormat.class)
  void survivesDamage(ForeignFormat format) {
    int accepted = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Dice dice = new Dice(seed);
      byte[] file = damage(valid(format, dice), dice);
      try {
        accepted += check(file, format, dice.flag()) ? 1 : 0;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
    }
    assertTrue(
        accepted > 0 && accepted < RUNS, "the damage should be neither all fatal nor all harmless");
  }

  private static boolean check(byte[] file, ForeignFormat format, boolean asFurnace) {
    ImportResult result;
    try {
      result =
          FurnaceImport.read(
              file, "a" + format.extension(), ImportOptions.DEFAULT.withAsFurnace(asFurnace));
    } catch (FurnaceException refusal) {
      return false;
    }
    for (FurnaceFile imported : result.files()) {
      assertEquals(imported, Furnace.read(Furnace.writeUncompressed(imported)).file());
    }
    return true;
  }

  private static byte[] valid(ForeignFormat format, Dice dice) {
    if (format != ForeignFormat.DMF) {
      return Fixtures.of(format);
    }
    int version = dice.between(3, 27);
    Integer[] systems = DefleMaskModule.CHANNELS.keySet().toArray(Integer[]::new);
    return new DefleMaskModule(version, version < 9 ? DefleMaskModule.YMU759 : dice.pick(systems))
        .bytes();
  }

  private static byte[] damage(byte[] file, Dice dice) {
    for (int left = dice.between(1, 5); left > 0; left--) {
      // Counts and pointers are near the start.
      int reach = dice.flag() ? Math.min(file.length, 48) : file.length;
      file[dice.between(0, reach - 1)] =
          (byte) (dice.flag() ? dice.pick(EDGES) : dice.bits(dice.between(1, 8)));
    }
    return dice.oneIn(5) ? Arrays.copyOf(file, dice.between(0, file.length + 40)) : file;
  }
}
