package org.furkit.engine.chip.sn76489;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class Sn76489Test {
  private static final int NOISE = 3;

  @Test
  void noteWritesItsPeriodAndThenItsVolume() {
    Take take = sms().rows(1, "", "A-2 .. 0C", "OFF").play();
    assertEquals("00=AE 00=0F 00=B3", take.writes(1));
    assertEquals("00=BF", take.writes(2));
  }

  @Test
  void clockAndModelChangeThePeriod() {
    assertEquals(
        "00=8C 00=11 00=90", sms().flag("clockSel", 2).rows(0, "", "A-2").play().writes(1));
    Take undivided = sms().flag("clockSel", 6).flag("chipType", 8).rows(0, "", "A-2").play();
    assertEquals("00=8E 00=0F 00=90", undivided.writes(1));
  }

  @Test
  void panningMacroSwitchesTheGameGearsSides() {
    int stereoPort = 1;
    Tune gameGear = sms().flag("chipType", 3).macro(MacroTarget.PAN_LEFT, 2, 1, 3);
    assertEquals(
        List.of(0xFE, 0xEF, 0xFF), gameGear.rows(0, "A-2 00").play().values(3, stereoPort));
  }

  @Test
  void tunedNoiseTakesOverTheThirdTone() {
    Take take = sms().rows(NOISE, "", "A-2 .. .. 2010").play();
    assertEquals("00=E3 00=DF 00=CE 00=0F 00=F0", take.writes(1));
  }

  @Test
  void presetNoiseHasThreeNotes() {
    Take take = sms().rows(NOISE, "", "C-4 .. .. 2001", "D-4").play();
    assertEquals("00=E6 00=F0", take.writes(1));
    assertEquals("00=E4 00=F0", take.writes(2));
  }

  @Test
  void notesRestartTheNoiseUnlessThatIsSwitchedOff() {
    Tune tune = sms().rows(NOISE, "A-2", "A-2");
    assertEquals("00=E7 00=CE 00=0F 00=F0", tune.play().writes(1));
    assertEquals("00=CE 00=0F 00=F0", tune.flag("noPhaseReset", true).play().writes(1));
  }

  @Test
  void dutyMacroRestartsTheNoiseOnAChangeOrInOldSongs() {
    Tune tune = sms().rows(NOISE, "C-4 00").macro(MacroTarget.DUTY, 1, 1, 0);
    assertEquals("", tune.play().writes(1));
    assertEquals("00=E2", tune.play().writes(2));
    assertEquals("00=E6", tune.compat(CompatFlag.SN_DUTY_RESET, true).play().writes(1));
  }

  @Test
  void highNotesTakeOnePeriodEach() {
    Tune tune = sms().rows(0, "", "D-7");
    assertEquals("00=8B 00=00 00=90", tune.play().writes(1));
    assertEquals("00=8C 00=00 00=90", tune.flag("noEasyNoise", true).play().writes(1));
  }

  @Test
  void oldSongsTurnLowPeriodsIntoOne() {
    Tune tune = sms().rows(0, "", "G-7").compat(CompatFlag.SN_NO_LOW_PERIODS, true);
    assertEquals("00=81 00=00 00=90", tune.play().writes(1));
  }

  @Test
  void onlyTheGameGearPans() {
    Tune tune = sms().rows(1, "", "... .. .. 08F0");
    assertEquals("", tune.play().writes(1));
    assertEquals("01=FD", tune.flag("chipType", 3).play().writes(1));
  }

  @Test
  void t6w28HasAVolumeForEachSide() {
    Take take = Tune.on(ChipType.T6W28).rows(0, "A-4", "... .. .. 08FA").play();
    assertEquals("00=90 01=95", take.writes(1));
  }

  @Test
  void t6w28NoiseHasItsOwnPeriodAndTwoLengths() {
    Take take = Tune.on(ChipType.T6W28).rows(NOISE, "", "A-4 .. .. 2000").play();
    assertEquals("01=E3 01=F0 01=C9 01=0E", take.only(write -> write.register() == 1).writes(1));
  }

  private static Tune sms() {
    return Tune.on(ChipType.SMS);
  }
}
