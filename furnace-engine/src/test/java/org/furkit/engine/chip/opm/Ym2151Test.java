package org.furkit.engine.chip.opm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ym2151Test {
  @Test
  void noteLoadsThePatchAndPitchBeforeTheKey() {
    Take take = opm().rows(1, "", "A-4", "OFF").play();
    assertEquals(
        "21=E0 39=00 41=25 49=21 51=71 59=71 61=2A 69=30 71=12 79=02 81=1F 89=1F 91=1F 99=1F"
            + " A1=08 A9=04 B1=0A B9=09 C1=00 C9=00 D1=00 D9=00 E1=F3 E9=B1 F1=F4 F9=F9"
            + " 08=01 29=4A 31=00 08=79",
        take.writes(1));
    assertEquals("08=01", take.writes(2));
  }

  @ParameterizedTest(name = "{0} at clock {1}")
  @CsvSource({
    "C-0, 0, 0x0000",
    "C-4, 0, 0x3E00",
    "C#4, 0, 0x4000",
    "E-4, 0, 0x4400",
    "B-9, 0, 0x7DFC",
    "A-4, 1, 0x4A28",
    "A-4, 2, 0x4814"
  })
  void keyCodesStartAtCSharpAndMakeUpForTheClock(String note, int clock, int value) {
    assertEquals(value, opm().flag("clockSel", clock).rows(0, note).play().word(0, 0x28, 0x30));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1005, 0F=84",
    "10FF, 0F=9F",
    "1000, 0F=00",
    "1740, 01=00 18=40",
    "1700, 01=02 18=00",
    "1802, 1B=02",
    "1E20, 19=20",
    "1F20, 19=A0",
    "5522, D7=80",
    "1107, 27=F8",
    "6205, 3F=50",
    "6302, 3F=02",
    "6003, 08=1F",
    "08F0, 27=60",
    "0800, 27=20",
    "E590, 2F=4A 37=40",
    "E5FF, 2F=4A 37=FC"
  })
  void effects(String effects, String writes) {
    assertEquals(writes, opm().rows(7, "A-4", "... .. .. " + effects).play().writes(1));
  }

  @Test
  void onlyTheLastChannelHasTheNoiseEffect() {
    assertEquals("", opm().rows(6, "A-4", "... .. .. 1005").play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "DUTY, 0, 3, 0F=82",
    "WAVE, 0, 3, 1B=03",
    "PAN_LEFT, 3, 1, 20=A0",
    "EX1, 0, 9, 19=09 01=00",
    "EX2, 0, 9, 19=89 01=00",
    "EX3, 0, 200, 18=C8 01=00"
  })
  void macros(MacroTarget target, int first, int second, String writes) {
    assertEquals(writes, opm().rows(0, "A-4 00").macro(target, first, second).play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({"false, 0x30", "true, 0x60"})
  void oldSongsSlideAndBendTwiceAsFar(boolean old, int fraction) {
    Tune tune = opm().flag("brokenPitch", old).macro(MacroTarget.PITCH, 8);
    assertEquals(fraction, tune.rows(0, "A-4 00 .. 0104").play().value(0, 0x30));
  }

  @Test
  void pitchIsLinearEvenInOldSongs() {
    Tune tune = opm().compat(settings -> settings.with(PitchMode.NON_LINEAR));
    assertEquals(0x4A20, tune.rows(0, "A-4 .. .. 0110").play().word(0, 0x28, 0x30));
  }

  @Test
  void hardResetStrikesLater() {
    Take take = opm().rows(0, "A-4", "A-4 .. .. 3001").play();
    assertEquals(
        "08=00 E0=0F E8=0F F0=0F F8=0F 28=4A 30=00 E0=F3 E8=B1 F0=F4 F8=F9 08=78", take.writes(1));
    assertEquals(Take.SAMPLES_PER_TICK + 95, take.writes().get(take.writes().size() - 1).time());
  }

  private static Tune opm() {
    return Tune.on(ChipType.YM2151);
  }
}
