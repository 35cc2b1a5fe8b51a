package org.furkit.engine.chip.saa1099;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Saa1099Test {
  private static final String SWITCHES = "14=3F 15=00";

  @Test
  void noteSetsVolumeFrequencyAndOctave() {
    Take take = Tune.on(ChipType.SAA1099).rows(1, "", "A-4 .. 0C", "OFF").play();
    assertEquals("01=CC 09=E3 10=30 " + SWITCHES, take.writes(1));
    assertEquals(0, take.value(2, 0x01));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1010, 14=37 15=08",
    "1111, 16=30 " + SWITCHES,
    "128A, 19=8A " + SWITCHES,
    "08F5, 03=5F " + SWITCHES
  })
  void effectsInTheSecondGroup(String effect, String writes) {
    assertEquals(
        writes, Tune.on(ChipType.SAA1099).rows(3, "A-4", "... .. .. " + effect).play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "VOLUME, 0x00, 0x22",
    "DUTY, 0x16, 0x02",
    "WAVE, 0x15, 0x01",
    "PAN_LEFT, 0x00, 0xF2",
    "PAN_RIGHT, 0x00, 0x2F",
    "EX1, 0x18, 0x02"
  })
  void macros(MacroTarget target, int register, int value) {
    assertEquals(
        value,
        Tune.on(ChipType.SAA1099).rows(0, "A-4 00").macro(target, 2).play().value(0, register));
  }
}
