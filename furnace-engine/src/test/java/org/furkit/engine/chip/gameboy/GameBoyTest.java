package org.furkit.engine.chip.gameboy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.GameBoyStep;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class GameBoyTest {
  private static final int WAVE = 2;
  private static final int NOISE = 3;
  private static final GameBoyPatch SOFTWARE = GameBoyPatch.DEFAULT.withSoftwareEnvelope(true);

  @Test
  void noteTriggersAfterItsEnvelope() {
    Tune tune =
        gameBoy(GameBoyPatch.DEFAULT.withEnvelope(10, true, 3, 20)).rows(1, "", "A-2 00", "OFF");
    assertEquals("FF17=AB FF16=2B FF17=AB FF18=58 FF19=C3", tune.play().writes(1));
    assertEquals("FF17=08 FF18=58 FF19=C3", tune.play().writes(2));
    tune.compat(CompatFlag.GB_INS_AFFECTS_ENVELOPE, false).flag("enoughAlready", true);
    assertEquals("FF16=2B FF17=AB FF18=58 FF19=C3 FF16=2B", tune.play().writes(1));
  }

  @Test
  void volumeWaitsForTheNextNoteUnlessThatInitialisesAgain() {
    String[] rows = {"A-2 00", "... .. 07", "A-2", "A-2 .. 05"};
    Take take = gameBoy(GameBoyPatch.DEFAULT).rows(0, rows).play();
    assertEquals(List.of(0xF2, 0xF2, 0x72, 0x52), take.values(4, 0xFF12));
    Take initialising = gameBoy(GameBoyPatch.DEFAULT.withAlwaysInit(true)).rows(0, rows).play();
    assertEquals(List.of(0xF2, 0xF2, 0xF2, 0x52), initialising.values(4, 0xFF12));
  }

  @Test
  void softwareEnvelopeStepsTheVolumeWithoutATrigger() {
    Take take =
        gameBoy(SOFTWARE).macro(MacroTarget.VOLUME, 12, 11, 11, 13).rows(0, "A-2 00").play();
    assertEquals(0xC8, take.value(0, 0xFF12));
    assertEquals("FF12=B8 FF12=09 FF12=11 FF12=08 FF12=09 FF12=11 FF12=08", take.writes(1));
    assertEquals("", take.writes(2));
    assertEquals(1 + 3 * 15, take.written(3, 0xFF12).size());
  }

  @Test
  void volumeFarOutOfRangeTakesLessThanOneTurnOfSteps() {
    Take take =
        gameBoy(SOFTWARE).macro(MacroTarget.VOLUME, 12, -16_000_000).rows(0, "A-2 00").play();
    assertEquals(1 + 3 * 13, take.written(1, 0xFF12).size());
  }

  @Test
  void sequenceWaitsAndSetsSweepAndEnvelope() {
    Take take =
        sequence(
                new GameBoyStep.Wait(2),
                new GameBoyStep.Sweep(3, true, 1),
                new GameBoyStep.Envelope(4, false, 1, 64))
            .rows(0, "A-2 00")
            .play();
    assertEquals("", take.writes(1));
    assertEquals("FF10=39 FF11=3F FF12=41 FF13=58 FF14=83", take.writes(2));
  }

  @Test
  void sequenceWaitsForRelease() {
    Take take =
        sequence(new GameBoyStep.WaitForRelease(), new GameBoyStep.Sweep(1, false, 1))
            .rows(0, "A-2 00", "", "===")
            .play();
    assertEquals(List.of(0, 0, 0x11), take.values(3, 0xFF10));
  }

  @Test
  void sequenceLoopsUntilRelease() {
    Take take =
        sequence(
                new GameBoyStep.Sweep(1, false, 0),
                new GameBoyStep.Wait(1),
                new GameBoyStep.LoopUntilRelease(0),
                new GameBoyStep.Sweep(2, false, 0))
            .rows(0, "A-2 00", "", "REL")
            .play();
    assertEquals("FF10=10", take.writes(1));
    assertEquals("FF10=20", take.writes(2));
    assertEquals("", take.writes(3));
  }

  @Test
  void sequenceWithoutAWaitStillEndsItsTick() {
    Take take =
        sequence(new GameBoyStep.Sweep(1, false, 0), new GameBoyStep.Loop(0))
            .rows(0, "A-2 00")
            .play();
    assertEquals("FF10=10", take.writes(9));
  }

  @Test
  void effectsSetDutyAndSweep() {
    Take take =
        gameBoy()
            .rows(0, "A-2", "... .. .. 1202", "... .. .. 1352", "... .. .. 1401")
            .rows(1, "", "", "... .. .. 1311")
            .play();
    assertEquals("FF11=BF FF13=58 FF14=03", take.writes(1));
    assertEquals("FF10=52", take.writes(2));
    assertEquals("FF10=5A", take.writes(3));
  }

  @Test
  void macrosSetDutyPanningAndPhase() {
    Take take =
        gameBoy()
            .rows(1, "A-2 00")
            .macro(MacroTarget.DUTY, 0, 1)
            .macro(MacroTarget.PAN_LEFT, 3, 2)
            .macro(MacroTarget.PHASE_RESET, 0, 0, 1)
            .play();
    assertEquals("FF16=7F FF25=FD", take.writes(1));
    assertEquals(List.of(0x83), take.written(2, 0xFF19));
  }

  @Test
  void panningSwitchesEachSide() {
    Take take = gameBoy().rows(NOISE, "... .. .. 0801", "... .. .. 0810", "... .. .. 0800").play();
    assertEquals(List.of(0x7F, 0xF7, 0xFF), take.values(3, 0xFF25));
  }

  @Test
  void oldArpeggioMacrosCountFixedNotesFromTheSecondOctave() {
    Take take =
        gameBoy()
            .compat(CompatFlag.OLD_ARP_STRATEGY, true)
            .rows(0, "C-5 00")
            .macro(MacroTarget.ARPEGGIO, Macro.FIXED_NOTE | 9)
            .play();
    assertEquals(0x8358, take.word(0, 0xFF14, 0xFF13));
  }

  @Test
  void noiseNotesRiseThroughTheRates() {
    Take take =
        gameBoy().rows(NOISE, "C-0", "C#0", "F-0", "E-5", "F-5", "C-8", "C#0 .. .. 1101").play();
    assertEquals(List.of(0x00, 0xF7, 0xE7, 0x04, 0x03, 0x00, 0xFF), take.values(7, 0xFF22));
  }

  @Test
  void waveformIsLoadedWhileTheChannelIsOff() {
    Tune tune = gameBoy().rows(WAVE, "", "A-2 .. .. 1001");
    assertEquals(List.of(0, 0, 0x80), tune.play().written(1, 0xFF1A));
    assertEquals(0x00FF, tune.play().word(1, 0xFF30, 0xFF3F));
    assertEquals(0xFF00, tune.flag("invertWave", false).play().word(1, 0xFF30, 0xFF3F));
  }

  @Test
  void waveChannelHasFourVolumesAndOnTheAdvanceFive() {
    Tune tune =
        gameBoy().rows(WAVE, "A-2 .. 0F", "... .. 0C", "... .. 08", "... .. 04", "... .. 03");
    assertEquals(List.of(0x20, 0x20, 0x40, 0x60, 0), tune.play().values(5, 0xFF1C));
    assertEquals(0xA0, tune.flag("chipType", 3).play().value(1, 0xFF1C));
  }

  @Test
  void waveVolumeFollowsASoftwareEnvelopeOrInOldSongsTheDuty() {
    assertEquals(
        0x40,
        gameBoy(SOFTWARE)
            .macro(MacroTarget.VOLUME, 15, 8)
            .rows(WAVE, "A-2 00")
            .play()
            .value(1, 0xFF1C));
    Tune tune = gameBoy().macro(MacroTarget.DUTY, 3, 1).rows(WAVE, "A-2 00");
    assertEquals(0x20, tune.play().value(1, 0xFF1C));
    assertEquals(0x60, tune.compat(CompatFlag.WAVE_DUTY_IS_VOL, true).play().value(1, 0xFF1C));
  }

  @Test
  void advanceLoadsADoubleWaveIntoBothBanks() {
    GameBoyPatch patch = new GameBoyPatch(15, false, 2, 64, false, false, true, List.of());
    Take take = gameBoy(patch).flag("chipType", 3).rows(WAVE, "", "A-2 00 .. 1001").play();
    assertEquals(List.of(0x40, 0, 0, 0xA0), take.written(1, 0xFF1A));
    assertEquals(List.of(0x00, 0xFF), take.written(1, 0xFF3F));
  }

  /** A tick at this period takes 29 steps, so the square's edge comes after 19. */
  @Test
  void newWaveformIsRotatedToTheOldOnesPhase() {
    Tune tune = gameBoy().rows(WAVE, "A-2 00").macro(MacroTarget.WAVE, 0, 1);
    assertEquals(0x0F, tune.play().value(1, 0xFF39));
    assertEquals(0xFF, tune.flag("noAntiClick", true).play().value(1, 0xFF39));
  }

  private static Tune sequence(GameBoyStep... steps) {
    return gameBoy(GameBoyPatch.DEFAULT.withSequence(List.of(steps)));
  }

  private static Tune gameBoy(GameBoyPatch patch) {
    return gameBoy().instrument(Instrument.builder(InstrumentType.GAME_BOY).gameBoy(patch).build());
  }

  private static Tune gameBoy() {
    return Tune.on(ChipType.GB).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
