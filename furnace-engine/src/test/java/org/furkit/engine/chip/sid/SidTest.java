package org.furkit.engine.chip.sid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.SidWaveforms;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidTest {
  private static final int CONTROL = 0x04;
  private static final int CUTOFF_HIGH = 0x16;
  private static final int MODE_AND_VOLUME = 0x18;
  private static final C64Patch.Filter LOW_PASS =
      new C64Patch.Filter(true, true, 0x123, true, 5, true, false, false, false);

  private static Tune sid() {
    return Tune.on(ChipType.C64_8580);
  }

  private static Instrument instrument(C64Patch patch) {
    return Instrument.builder(InstrumentType.C64).c64(patch).build();
  }

  private static Instrument filtered() {
    return instrument(C64Patch.DEFAULT.withFilter(LOW_PASS));
  }

  @Test
  void noteLoadsItsInstrumentAndOpensTheGateAfterTheEnvelope() {
    SidWaveforms pulse = new SidWaveforms(false, false, true, false);
    C64Patch patch =
        new C64Patch(pulse, 1, 2, 3, 4, 0x567, false, true, true, false, false, LOW_PASS);
    Take take =
        sid()
            .speeds(2)
            .flag("initResetTime", 0)
            .instrument(instrument(patch))
            .rows(1, "", "A-4 00", "OFF")
            .play();

    assertEquals(
        "09=67 0A=05 15=03 16=24 17=52 18=1F 0C=12 0D=34 0B=45 07=32 08=1C", take.writes(2));
    assertEquals(List.of(0x44), take.written(4, 0x0B));
  }

  @ParameterizedTest
  @CsvSource({"0, 1022727, 7218", "1, 985248, 7493", "2, 894886, 8249"})
  void clocks(int choice, int clock, int frequency) {
    Take take = sid().flag("clockSel", choice).rows(0, "A-4").play();
    assertEquals(clock, take.clock());
    assertEquals(frequency, take.word(0, 1, 0));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1005, 04=51",
    "1132, 15=03 16=82 17=00 18=7F",
    "1232, 02=FF 03=07",
    "1320, 15=07 16=FF 17=F0 18=7F",
    "1402, 15=07 16=FF 17=00 18=2F",
    "1C01, 02=00 03=08",
    "1E05, 05=58",
    "1E37, 06=07",
    "1E40, 04=25",
    "1E50, 04=23",
    "20AB, 05=AB",
    "21CD, 06=CD",
    "2210, 02=F0 03=F7",
    "2310, 02=10 03=F8",
    "2508, 15=07 16=FC 17=00 18=7F",
    "3ABC, 02=BC 03=0A",
    "4123, 15=03 16=24 17=00 18=7F",
    "4823, ''"
  })
  void effects(String effect, String writes) {
    assertEquals(writes, sid().rows(0, "A-4", "... .. .. " + effect).play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "VOLUME, 0x18, 0x76",
    "DUTY, 0x02, 0xFA",
    "WAVE, 0x04, 0x61",
    "EX1, 0x18, 0x6F",
    "EX2, 0x17, 0x60",
    "EX4, 0x04, 0x26",
    "EX5, 0x05, 0x68",
    "EX6, 0x05, 0x06",
    "EX7, 0x06, 0x60",
    "EX8, 0x06, 0x06"
  })
  void macros(MacroTarget target, int register, int value) {
    assertEquals(value, sid().rows(0, "A-4 00").macro(target, 6).play().value(0, register));
  }

  @ParameterizedTest
  @CsvSource({"false, 0x7FD, 0x802", "true, 0x7F1, 0x808"})
  void relativeMacrosCanTakeLargerSteps(boolean coarse, int cutoff, int width) {
    Tune tune = sid().flag("multiplyRel", coarse).rows(0, "A-4 00");
    Take take = tune.macro(MacroTarget.ALGORITHM, -2).macro(MacroTarget.DUTY, -2).play();
    assertEquals(cutoff, take.value(0, CUTOFF_HIGH) << 3 | take.value(0, 0x15));
    assertEquals(width, take.word(0, 3, 2));
  }

  @ParameterizedTest
  @CsvSource({"false, 0x10", "true, 0x80"})
  void anAbsoluteCutoffMacroHoldsUnlessMacrosRace(boolean race, int cutoff) {
    Tune tune = sid().flag("macroRace", race).instrument(filtered());
    tune.macro(MacroTarget.ALGORITHM, 0x80).rows(0, "A-4 00", "", "... .. .. 4400");
    assertEquals(cutoff, tune.play().value(2, CUTOFF_HIGH));
  }

  @ParameterizedTest
  @CsvSource({"true, 0x10", "false, 0x20"})
  void theLatestNoteHasTheLastWordOnTheFilter(boolean priority, int cutoff) {
    Tune tune = sid().flag("keyPriority", priority);
    tune.instrument(filtered()).macro(MacroTarget.ALGORITHM, 0x80).rows(0, "", "A-4 00");
    tune.instrument(filtered()).macro(MacroTarget.ALGORITHM, 0x100).rows(2, "A-4 01");
    assertEquals(cutoff, tune.play().value(1, CUTOFF_HIGH));
  }

  @Test
  void theLegacyEnvelopeEffectCanWaitForTheNextNote() {
    Take take = sid().flag("no1EUpdate", true).rows(0, "A-4", "... .. .. 1E05", "A-4").play();
    assertEquals(List.of(0x08, 0x08, 0x58), take.values(3, 0x05));
  }

  @ParameterizedTest(name = "{0} then {1}")
  @CsvSource({
    "A-4, C-4, 4",
    "A-4 .. .. 1503, C-4, 3",
    "A-4, C-4 .. .. ED02, 6",
    "A-4 .. .. 1500, C-4, -1",
    "A-4 .. .. 1A01, C-4, -1",
    "A-4, C-4 .. .. 0310, -1",
    "A-4, C-4 .. .. EA01, -1",
    "A-4, OFF, -1"
  })
  void hardResetComesAheadOfANote(String first, String second, int tick) {
    Take take = sid().speeds(6).flag("testDecay", 9).rows(0, first, second).play();
    List<Integer> controls = take.values(12, CONTROL);
    assertEquals(tick, controls.indexOf(0x28));
    assertEquals(tick, take.values(12, 0x05).indexOf(0x09));
  }

  @Test
  void anInstrumentCanResetWithoutTheTestBit() {
    Tune tune = sid().speeds(6).instrument(instrument(C64Patch.DEFAULT.withNoTest(true)));
    assertEquals("05=00 06=00 04=20", tune.rows(0, "A-4 00", "C-4").play().writes(4));
  }

  @Test
  void oldSongsResetAndStrikeAgainForAPortamento() {
    Tune tune = sid().speeds(6).compat(CompatFlag.PRE_NOTE_NO_EFFECT, true);
    Take take = tune.rows(0, "A-4", "C-4 .. .. 0310").play();
    assertEquals(List.of(0x21, 0x28, 0x28, 0x21), take.values(7, CONTROL).subList(3, 7));
  }

  @Test
  void theHardResetTakesThePlaceOfTheOneTickCut() {
    Tune tune = sid().speeds(6).flag("initResetTime", 0).compat(CompatFlag.ONE_TICK_CUT, true);
    assertEquals(0x21, tune.rows(0, "A-4", "C-4").play().value(5, CONTROL));
  }

  @Test
  void anyVoiceSetsTheChipsVolume() {
    assertEquals(0x74, sid().rows(2, "... .. 04").play().value(0, MODE_AND_VOLUME));
  }

  @Test
  void theFourthChannelFeedsSamples() {
    Tune tune = Tune.on(ChipType.C64_PCM).sample(Kit.sample(100)).instrument(Kit.sampler(0));
    Take take = tune.rows(3, "", "C-4 00", "OFF").play();
    assertEquals("play 100, rate 8372", take.feeds(1));
    assertEquals("stop", take.feeds(2));
  }
}
