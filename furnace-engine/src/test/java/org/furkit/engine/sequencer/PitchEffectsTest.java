package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.keys;
import static org.furkit.engine.testing.Monitor.notes;
import static org.furkit.engine.testing.Monitor.periods;
import static org.furkit.engine.testing.Monitor.pitches;
import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PitchEffectsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "slide up,               C-4 .. .. 0102, ... .. .. 0100,      8 16 16 16",
    "slide down,             C-4 .. .. 0203, ...,                 -12 -24 -36 -48",
    "portamento,             C-4,            C#4 .. .. 0314,      0 0 80 128",
    "portamento with volume, C-4 .. .. 0310, D-4 .. .. 0601,      0 0 64 128",
    "note slide up,          C-4 .. .. E131, ...,                 48 96 128 128",
    "note slide down,        C-4 .. .. E231, ...,                 -48 -96 -128 -128",
    "single slides,          C-4 .. .. F104, ... .. .. F201,      16 16 12 12",
    "fine pitch,             C-4 .. .. E590, ... .. .. E570,      16 16 -16 -16",
    "vibrato,                C-4 .. .. 048F, ...,                 83 119 83 0",
    "vibrato with volume,    C-4 .. .. 048F 0400, ... .. .. 0501, 0 0 83 119",
    "vibrato range,          C-4 .. .. 048F E404, ...,            22 31 22 0",
  })
  void bendsThePitch(String effect, String first, String second, String expected) {
    assertEquals(expected, pitches(tune(2, first, second), 4));
  }

  @ParameterizedTest(name = "shape {0}")
  @CsvSource({
    "01, 126 24 0 0", "02, 0 0 -121 -48", "03, 120 16 -104 -32", "04, 30 60 90 120",
    "05, -30 -60 -90 -120", "06, 127 127 -127 -127", "08, 127 127 0 0", "09, -127 -127 0 0",
    "0A, 80 126 105 24", "0B, -80 -126 -105 -24"
  })
  void vibratoHasShapes(String shape, String expected) {
    assertEquals(expected, pitches(tune(4, "C-4 .. .. 04FF E410 E3" + shape), 4));
  }

  @Test
  void randomVibratoIsTheSameInEveryExport() {
    Tune tune = tune(8, "C-4 .. .. 04FF E307");
    assertEquals(pitches(tune, 8), pitches(tune, 8));
    assertNotEquals(pitches(tune(8, "C-4 .. .. 04FF"), 8), pitches(tune, 8));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "arpeggio,          C-4 .. .. 0047,      0 4 7 0 4",
    "arpeggio speed,    C-4 .. .. 0047 E002, 0 0 4 4 7",
    "quick legato,      C-4 .. .. E623,      0 0 3 3 3",
    "quick legato back, C-4 .. .. E693,      0 -3 -3 -3 -3",
    "quick legato up,   C-4 .. .. E835,      0 0 0 5 5",
    "quick legato down, C-4 .. .. E912,      0 -2 -2 -2 -2",
  })
  void changesTheNote(String effect, String row, String expected) {
    assertEquals(expected, notes(tune(6, row), 5));
  }

  @Test
  void legatoChangesTheNoteWithoutStrikingIt() {
    Tune tune = tune(1, "C-4", "D-4 .. .. EA01", "E-4 .. .. EA00");
    assertEquals("0 2 4", notes(tune, 3));
    assertEquals("on . on", keys(tune, 3));
  }

  @Test
  void slideSpeedIsASongSetting() {
    assertEquals(
        "10 20", pitches(tune(2, "C-4 .. .. 0101").compat(c -> c.withPitchSlideSpeed(10)), 2));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "LINEAR,     1000 972 968",
    "PARTIAL,    1000 971 961",
    "NON_LINEAR, 1000 936 926",
  })
  void detuneAndSlidesFollowThePitchMode(PitchMode mode, String expected) {
    Tune tune =
        tune(1, "A-4", "... .. .. E5C0", "... .. .. F1" + (mode == PitchMode.LINEAR ? "02" : "0A"));
    assertEquals(expected, periods(tune.compat(c -> c.with(mode)), 3));
  }

  @Test
  void globalPitchShiftsThePartlyLinearMode() {
    Tune tune = tune(1, "A-4", "A-4 .. .. EF81").compat(c -> c.with(PitchMode.PARTIAL));
    assertEquals("1000 941", periods(tune, 2));
  }
}
