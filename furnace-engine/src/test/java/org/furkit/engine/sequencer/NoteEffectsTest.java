package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.keys;
import static org.furkit.engine.testing.Monitor.notes;
import static org.furkit.engine.testing.Monitor.sampleOffsets;
import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.Compatibility.DelayMode;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoteEffectsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "note off,  C-4,            OFF, on . . . off",
    "cut,       C-4 .. .. EC02, ..., on . off . .",
    "delay,     C-4 .. .. ED03, ..., . . . on .",
    "retrigger, C-4 .. .. 0C02, ..., on . on . .",
  })
  void timesTheKey(String effect, String first, String second, String expected) {
    assertEquals(expected, keys(tune(4, first, second), 5));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"an empty row, ..., on on . . . .", "a delayed row, ... .. .. ED01, on on on . . ."})
  void retriggerLastsUntilTheNextRowPlays(String next, String row, String expected) {
    assertEquals(expected, keys(tune(2, "C-4 .. .. 0C01", row, ""), 6));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "LAX,        05, . . . . . on",
    "STRICT,     04, on . . . . .",
    "STRICT_OLD, 04, . . . . on .",
    "STRICT_OLD, 05, on . . . . .",
  })
  void delayModeDecidesOnDelaysPastTheRow(DelayMode mode, String ticks, String expected) {
    assertEquals(expected, keys(tune(4, "C-4 .. .. ED" + ticks).compat(c -> c.with(mode)), 6));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "note release,          C-4 00,         ===,            1 2 2 2 3",
    "macro release,         C-4 00,         REL,            1 2 2 2 3",
    "delayed note release,  C-4 00 .. FC02, ...,            1 2 2 3 3",
    "delayed macro release, C-4 00 .. E702, ...,            1 2 2 3 3",
    "macro restart,         C-4 00,         ... .. .. F701, 1 2 2 1 2",
    "macro off,             C-4 00 .. F501, ...,            0 0 0 0 0",
    "macro on,              C-4 00 .. F501, C-4 .. .. F601, 0 0 0 1 2",
  })
  void steersMacros(String effect, String first, String second, String expected) {
    Tune tune =
        tune(3, first, second).macro(MacroTarget.ARPEGGIO, Macro.sequence(1, 2, 3).withRelease(1));
    assertEquals(expected, notes(tune, 5));
  }

  @Test
  void sampleOffsetIsSetByteByByte() {
    Tune tune = tune(1, "C-4 .. .. 9001", "C-4 .. .. 9102", "C-4 .. .. 9000 9201");
    assertEquals("1 513 66048", sampleOffsets(tune, 3));
  }
}
