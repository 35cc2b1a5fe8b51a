package org.furkit.engine.chip.fm;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.Row;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorEffectsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({"YM2612, 40=20", "YM2151, 60=20", "OPL2, 40=60", "OPLL, 02=20"})
  void anEmptyEffectColumnDoesNothing(ChipType type, String write) {
    Take take = Tune.on(type).rows(0, "A-4", "... .. .. .... 1220", "... .. .. ..12").play();
    assertEquals(write, take.writes(1));
    assertEquals("", take.writes(2));
  }

  /** With no voice to pass it on to, an effect that is found in the table would throw. */
  @ParameterizedTest
  @ValueSource(ints = {Row.NONE, 0x00, 0x60, 0xFF})
  void aCodeOutsideTheTableReachesNoVoice(int code) {
    OperatorEffects effects = new OperatorEffects(4, 31);
    assertDoesNotThrow(() -> effects.apply(code, 0x11, null));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1635, 34=25",
    "1605, ''",
    "1655, ''",
    "1905, 50=05 54=05 58=05 5C=05",
    "1B05, 58=05",
    "5227, 88=F7"
  })
  void anEffectNamesOneOperatorOrAll(String effect, String writes) {
    assertEquals(
        writes, Tune.on(ChipType.YM2612).rows(0, "A-4", "... .. .. " + effect).play().writes(1));
  }
}
