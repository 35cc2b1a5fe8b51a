package org.furkit.engine.chip.nes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class NesTest {
  private static final int TRIANGLE = 2;
  private static final int NOISE = 3;

  @Test
  void pulseWritesItsVolumeAndThenItsPeriod() {
    Take take = nes().rows(1, "", "A-2 .. 0C", "... .. 05", "OFF").play();
    assertEquals("4004=3C 4006=FB 4007=F9", take.writes(1));
    assertEquals("4004=35", take.writes(2));
    assertEquals("4004=30 4006=FB", take.writes(3));
  }

  @Test
  void clockChangesThePeriod() {
    assertEquals(0xD7, nes().flag("clockSel", 1).rows(0, "A-2").play().value(0, 0x4002));
    assertEquals(0xF7, nes().flag("clockSel", 2).rows(0, "A-2").play().value(0, 0x4002));
  }

  @Test
  void highBitsAreWrittenOnlyWhenTheyChange() {
    Take take = nes().rows(0, "A-2", "A#2", "A-4").play();
    assertEquals("4000=3F 4002=DF", take.writes(1));
    assertEquals("4000=3F 4002=7E 4003=F8", take.writes(2));
  }

  @Test
  void sweepMakesEveryNoteRestart() {
    Take take = nes().rows(0, "A-2", "A-2 .. .. 1323", "... .. .. 1423", "... .. .. 1300").play();
    assertEquals("4001=AB 4000=3F 4002=FB 4003=F9", take.writes(1));
    assertEquals("4001=A3", take.writes(2));
    assertEquals("4001=08", take.writes(3));
  }

  @Test
  void effectsSetDutyEnvelopeModeAndLength() {
    Take take = nes().rows(0, "A-2", "... .. .. 1202", "... .. .. 1501", "... .. .. 1602").play();
    assertEquals("4000=BF", take.writes(1));
    assertEquals("4000=9F", take.writes(2));
    assertEquals("4002=FB 4003=11", take.writes(3));
  }

  @Test
  void chipEffectsWorkFromAnyChannel() {
    Take take = nes().rows(1, "", "... .. .. 11C5", "... .. .. 1701", "... .. .. 200A").play();
    assertEquals("4011=45", take.writes(1));
    assertEquals("4017=80", take.writes(2));
    assertEquals("4010=0A", take.writes(3));
  }

  @Test
  void macrosSetDutyAndResetThePhase() {
    Take take =
        nes()
            .rows(0, "A-2 00")
            .macro(MacroTarget.DUTY, 0, 3)
            .macro(MacroTarget.PHASE_RESET, 0, 0, 1)
            .play();
    assertEquals("4000=FF", take.writes(1));
    assertEquals("4002=FB 4003=F9", take.writes(2));
  }

  @Test
  void volumeMacroMultipliesOrInOldSongsSubtracts() {
    Tune tune = nes().rows(0, "A-2 00 0A").macro(MacroTarget.VOLUME, 9);
    assertEquals(0x36, tune.play().value(0, 0x4000));
    assertEquals(0x34, tune.compat(CompatFlag.NEW_VOLUME_SCALING, false).play().value(0, 0x4000));
  }

  @Test
  void oldSongsDoNotWriteTheVolumeOfANote() {
    Take take = nes().compat(CompatFlag.BROKEN_OUT_VOL2, true).rows(0, "", "A-2").play();
    assertEquals("4002=FB 4003=F9", take.writes(1));
  }

  @Test
  void triangleIsGatedByItsLinearCounter() {
    Take take = nes().rows(TRIANGLE, "", "A-2", "... .. .. 1920", "OFF").play();
    assertEquals("4008=FF 400A=FB 400B=F9", take.writes(1));
    assertEquals("4008=20 400A=FB 400B=F9", take.writes(2));
    assertEquals(0, take.value(3, 0x4008));
  }

  @Test
  void onlyTheMacroSilencesTheTriangle() {
    assertEquals(0xFF, nes().rows(TRIANGLE, "A-2 .. 00").play().value(0, 0x4008));
    Take take = nes().rows(TRIANGLE, "A-2 00").macro(MacroTarget.VOLUME, 1, 0).play();
    assertEquals(List.of(0xFF, 0), take.values(2, 0x4008));
  }

  @Test
  void noiseNotesRunThroughAllRatesOrInOldSongsTwelve() {
    Tune tune = nes().rows(NOISE, "C-0", "D-1", "D-3", "E-3", "E-8");
    assertEquals(List.of(15, 1, 9, 7, 11), tune.play().values(5, 0x400E));
    tune.compat(CompatFlag.PROPER_NOISE_LAYOUT, false);
    assertEquals(List.of(6, 13, 1, 11, 15), tune.play().values(5, 0x400E));
  }

  @Test
  void noiseFollowsItsMacrosAndModeEffect() {
    Take take =
        nes()
            .rows(NOISE, "C-0 00", "", "", "... .. .. 1200")
            .macro(MacroTarget.ARPEGGIO, 0, 2)
            .macro(MacroTarget.DUTY, 0, 0, 1)
            .play();
    assertEquals(List.of(0x0F, 0x0D, 0x8D, 0x0D), take.values(4, 0x400E));
  }

  private static Tune nes() {
    return Tune.on(ChipType.NES);
  }
}
