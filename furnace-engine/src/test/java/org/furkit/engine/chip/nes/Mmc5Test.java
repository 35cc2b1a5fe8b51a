package org.furkit.engine.chip.nes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Mmc5Test {
  private static Tune mmc5() {
    return Tune.on(ChipType.MMC5).sample(Kit.sample(100, 11_025));
  }

  @Test
  void resetEnablesThePulsesAndTheDac() {
    assertEquals("5015=00 5015=03 5010=00", mmc5().play().writes(0));
  }

  @Test
  void pulseWritesItsHighBitsOnlyWhenTheyChange() {
    Take take = mmc5().rows(1, "", "A-4 .. 0C", "C-4", "A-2", "OFF").play();
    assertEquals("5004=3C 5004=3C 5006=7E 5007=F8", take.writes(1));
    assertEquals(List.of(), take.written(2, 0x5007));
    assertEquals(List.of(0xF9), take.written(3, 0x5007));
    assertEquals(0x30, take.value(4, 0x5004));
  }

  @ParameterizedTest
  @CsvSource({"1202, 5000=BF", "1311, ''", "1500, ''", "1601, ''"})
  void onlyTheDutyEffectWorks(String effect, String writes) {
    assertEquals(writes, mmc5().rows(0, "A-4", "... .. .. " + effect).play().writes(1));
  }

  @Test
  void phaseResetMacroRestartsThePulse() {
    Take take = mmc5().rows(0, "A-4 00").macro(MacroTarget.PHASE_RESET, 0, 1).play();
    assertEquals("5002=7E 5003=F8", take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({"C-4 00, 11036", "C-7 00, 32000", "C-7, 11025"})
  void samplesAreTunedOrComeFromTheLegacyBank(String row, int rate) {
    String feeds = mmc5().instrument(Kit.sampler(0)).rows(2, "", row).play().feeds(1);
    assertEquals("play 100, rate " + rate, feeds);
  }
}
