package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.panning;
import static org.furkit.engine.testing.Monitor.tune;
import static org.furkit.engine.testing.Monitor.volumes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LevelEffectsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "volume column,          C-4 .. 40,      ... .. 10,           64 64 16 16",
    "slide down,             C-4 .. 40 0A04, ... .. .. 0A00,      63 62 62 62",
    "slide up,               C-4 .. 7C 0A80, ...,                 126 127 127 127",
    "slide with vibrato,     C-4 .. 40 0508, ...,                 62 60 58 56",
    "slide with portamento,  C-4 .. 40 0608, ...,                 62 60 58 56",
    "fast slide,             C-4 .. 14 FA08, ...,                 12 4 0 0",
    "fine slide up,          C-4 .. 40 F380, ...,                 64 65 65 66",
    "fine slide down,        C-4 .. 40 F480, ...,                 63 63 62 62",
    "single steps,           C-4 .. 40 F805, ... .. .. F902,      69 69 67 67",
    "volume portamento,      C-4 .. 40,      ... .. 41 D3C0,      64 64 64 65",
    "fast volume portamento, C-4 .. 40,      ... .. 30 D40A,      64 64 54 48",
    "tremolo,                C-4 .. 40 07FF, ... .. .. 0700,      62 57 64 64",
    "delayed mute,           C-4 .. 40 DC01, ...,                 64 0 0 0",
  })
  void changesTheVolume(String effect, String first, String second, String expected) {
    assertEquals(expected, volumes(tune(2, first, second), 4));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "nibbles,     0842,           4422 4422",
    "balance,     8040,           FF80 FF80",
    "each side,   8110 8220,      1020 1020",
    "slide right, 8308,           F7FF EFFF",
    "slide left,  8380,           FFF7 FFEF",
    "panbrello,   848F,           DFFF BFFF",
    "rear,        8812,           FFFF/1122 FFFF/1122",
    "rear sides,  8930 8A40,      FFFF/3040 FFFF/3040",
  })
  void pans(String effect, String effects, String expected) {
    assertEquals(expected, panning(tune(2, "C-4 .. .. " + effects), 2));
  }
}
