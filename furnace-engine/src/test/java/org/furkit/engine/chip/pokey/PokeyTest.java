package org.furkit.engine.chip.pokey;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PokeyTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({"1005, 00=90 01=AF", "1006, 00=38 01=CF", "1007, 00=12 01=CF", "1201, 0F=8B"})
  void effects(String effect, String writes) {
    assertEquals(writes, pokey().rows(0, "A-3", "... .. .. " + effect).play().writes(1));
  }

  @Test
  void lowClockShortensThePeriod() {
    assertEquals(35, pokey().rows(0, "A-3 .. .. 1101").play().value(0, 0));
  }

  @Test
  void joinedPairSoundsThroughItsSecondChannel() {
    Take take = pokey().rows(0, "A-3 .. .. 1150").play();
    assertEquals(4067, take.word(0, 2, 0));
    assertEquals(0x00AF, take.word(0, 1, 3));
  }

  @Test
  void macrosSetVolumeWaveformAndAudctl() {
    Tune tune = pokey().rows(0, "A-3 00").macro(MacroTarget.VOLUME, 7).macro(MacroTarget.WAVE, 4);
    assertEquals(0x0487, tune.macro(MacroTarget.DUTY, 4).play().word(0, 8, 1));
  }

  private static Tune pokey() {
    return Tune.on(ChipType.POKEY);
  }
}
