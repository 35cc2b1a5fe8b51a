package org.furkit.engine.chip.pcengine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class PcEngineTest {
  @Test
  void channelIsSelectedOnlyWhenItChanges() {
    Take take =
        pcEngine().rows(1, "A-2", "A-2 .. 10", "OFF").rows(2, "", "", "", "... .. .. 08F3").play();
    assertEquals("04=90 04=90 02=FC 03=01", take.writes(1));
    assertEquals("02=FC 03=01 04=00", take.writes(2));
    assertEquals("00=02 05=F3", take.writes(3));
  }

  @Test
  void palClockChangesThePeriod() {
    assertEquals(0x1F8, pcEngine().flag("clockSel", 1).rows(0, "A-2").play().word(0, 3, 2));
  }

  @Test
  void waveformIsLoadedWithTheChannelStopped() {
    Take take = pcEngine().flag("noAntiClick", true).rows(0, "A-2", "... .. .. 1001").play();
    assertEquals(List.of(0x5F, 0x1F, 0x9F), take.written(1, 4));
    assertEquals(List.of(31, 0), take.written(1, 6).subList(15, 17));
  }

  /** A tick at this period takes 117 steps, which is 21 past a whole number of cycles. */
  @Test
  void newWaveformIsRotatedUnlessThePhaseIsReset() {
    Tune tune = pcEngine().rows(0, "A-2 00").macro(MacroTarget.WAVE, 1, 0);
    assertEquals(21, tune.play().written(1, 6).get(0));
    assertEquals(0, tune.macro(MacroTarget.PHASE_RESET, 0, 1).play().written(1, 6).get(0));
  }

  @Test
  void volumeMacroSubtractsOrInOldSongsMultiplies() {
    Tune tune = pcEngine().rows(0, "A-2 00 18").macro(MacroTarget.VOLUME, 31, 20);
    assertEquals(0x8D, tune.play().value(1, 4));
    assertEquals(0x8F, tune.compat(CompatFlag.NEW_VOLUME_SCALING, false).play().value(1, 4));
  }

  @Test
  void panningMacrosSetEachSide() {
    Take take =
        pcEngine()
            .rows(0, "A-2 00")
            .macro(MacroTarget.PAN_LEFT, 3)
            .macro(MacroTarget.PAN_RIGHT, 15, 9)
            .play();
    assertEquals(List.of(0x3F, 0x39), take.values(2, 5));
  }

  @Test
  void noiseRateComesFromTheNote() {
    Tune tune = pcEngine().rows(4, "D-3 .. .. 1101", "... .. .. 1100");
    assertEquals(List.of(0x86, 0), tune.play().values(2, 7));
    assertEquals(0x8F, tune.compat(CompatFlag.PROPER_NOISE_LAYOUT, false).play().value(0, 7));
  }

  @Test
  void onlyTheLastTwoChannelsHaveNoise() {
    Take take =
        pcEngine().macro(MacroTarget.DUTY, 1).rows(3, "D-3 00").rows(5, "", "E-3 00").play();
    assertEquals(List.of(Take.UNWRITTEN, 0x88), take.values(2, 7));
  }

  @Test
  void effectsSetTheLfo() {
    Take take = pcEngine().rows(3, "", "... .. .. 1202", "... .. .. 1310").play();
    assertEquals("08=FF 09=02", take.writes(1));
    assertEquals("08=EF 09=02", take.writes(2));
  }

  @Test
  void sampleInstrumentPlaysAtThePeriodsRate() {
    Tune tune = sampled().instrument(Instrument.DEFAULT).rows(0, "", "A-2 00 10", "A-2 01");
    assertEquals("play 100, rate 3523", tune.play().feeds(1));
    assertEquals(0xD0, tune.play().value(1, 4));
    assertEquals("stop", tune.play().feeds(2));
    assertEquals(0x90, tune.play().value(2, 4));
    assertEquals(0xDF, tune.compat(CompatFlag.DISABLE_SAMPLE_MACRO, true).play().value(1, 4));
  }

  @Test
  void phaseResetRestartsASample() {
    Take take = sampled().macro(MacroTarget.PHASE_RESET, 0, 1).rows(0, "A-2 00").play();
    assertEquals("play 100, rate 3523", take.feeds(1));
  }

  @Test
  void legacyModePlaysASampleAtItsOwnRate() {
    Take take =
        sampled().sample(Kit.sample(50, 11_025)).rows(0, "", "C#4 .. .. 1701", "OFF").play();
    assertEquals("play 50, rate 11025", take.feeds(1));
    assertEquals("stop", take.feeds(2));
  }

  @Test
  void sampleOffsetReachesTheStream() {
    Take take = sampled().rows(0, "A-2 00", "A-2 .. .. 9010").play();
    assertEquals("seek 16, play 100, rate 3523", take.feeds(1));
  }

  private static Tune sampled() {
    return pcEngine().sample(Kit.sample(100)).instrument(Kit.sampler(0));
  }

  private static Tune pcEngine() {
    return Tune.on(ChipType.PCE).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
