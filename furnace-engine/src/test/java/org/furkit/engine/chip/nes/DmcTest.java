package org.furkit.engine.chip.nes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class DmcTest {
  private static final int DMC = 4;
  private static final int C_4 = 48;

  /** Sixteen units of DPCM, which take up 320 bytes of memory. */
  private static final Sample SHORT = Kit.sample(2048);

  @Test
  void sampleInstrumentPlaysAtTheNearestRate() {
    Take take = dpcm(Kit.sampler(1)).rows(DMC, "", "C-4 00", "C-5", "OFF").play();
    assertEquals("4015=0F 4010=07 4012=05 4013=10 4015=1F", take.writes(1));
    assertEquals(0x0C, take.value(2, 0x4010));
    assertEquals("4015=0F", take.writes(3));
  }

  @Test
  void ownInstrumentTakesTheRateFromTheNote() {
    Tune tune = dpcm(Kit.sampler(InstrumentType.NES, SamplePatch.DEFAULT)).rows(DMC, "", "C#4 00");
    assertEquals("4015=0F 4010=01 4012=00 4013=10 4015=1F", tune.play().writes(1));
    Take old = tune.compat(CompatFlag.OLD_DPCM, true).play();
    assertEquals("4015=0F 4010=07 4012=05 4013=10 4015=1F", old.writes(1));
  }

  @Test
  void sampleMapGivesRateAndLevel() {
    SamplePatch patch = Kit.mapping(C_4, new SampleMap.Entry(1, 0, 9, 0x40));
    Take take = dpcm(Kit.sampler(InstrumentType.NES, patch)).rows(DMC, "", "C-4 00").play();
    assertEquals("4015=0F 4010=09 4011=40 4012=05 4013=10 4015=1F", take.writes(1));
  }

  @Test
  void rateEffectOutranksTheNote() {
    Take take = dpcm(Kit.sampler(0)).rows(DMC, "C-4 00 .. 2003", "C-4").play();
    assertEquals(List.of(3, 7), take.values(2, 0x4010));
  }

  @Test
  void loopIsSetOnceTheFirstPassHasStarted() {
    Take take =
        dpcm(Kit.sampler(2))
            .sample(SHORT.withLoop(Sample.Loop.of(512, 1024)))
            .rows(DMC, "", "C-4 00")
            .play();
    assertEquals("4015=0F 4010=47 4012=0A 4013=10 4015=1F 4012=0B 4013=04", take.writes(1));
  }

  @Test
  void offsetShortensTheSample() {
    Take take = dpcm(Kit.sampler(0)).rows(DMC, "", "C-4 00 .. 9104").play();
    assertEquals("4015=0F 4010=07 4012=02 4013=08 4015=1F", take.writes(1));
  }

  @Test
  void bankIsSwitchedInWhenASampleOfItPlays() {
    Tune tune = Tune.on(ChipType.NES).instrument(Kit.sampler(3)).instrument(Kit.sampler(1));
    for (int i = 0; i < 4; i++) {
      tune.sample(Kit.sample(32_640));
    }
    Take take = tune.rows(DMC, "", "C-4 00", "C-4", "C-4 01").play();
    assertEquals(List.of(Take.UNWRITTEN, 1, 1, 0), take.values(4, Bus.BANK));
    assertEquals(List.of(), take.written(2, Bus.BANK));
    assertEquals(0x5000, take.memories().get(0).data().size());
    assertEquals(List.of(0x00, 0x00, 0x40), take.values(4, 0x4012).subList(1, 4));
    assertEquals(List.of(), take.warnings());
  }

  @Test
  void longSampleIsNamedOnlyIfItPlaysAsDpcm() {
    Tune tune =
        dpcm(Kit.sampler(2)).sample(Kit.sample(40_000).withName("crash")).rows(DMC, "C-4 00");
    assertEquals(
        List.of(
            "chip 1 (NES (Ricoh 2A03)): sample 2 \"crash\" is cut short: it needs 5009 bytes,"
                + " and the chip plays at most 4081"),
        tune.play().warnings());
    assertEquals(List.of(), tune.flag("dpcmMode", false).play().warnings());
  }

  @Test
  void pcmModePlaysAStream() {
    Take take = dpcm(Kit.sampler(0)).rows(DMC, "... .. .. 1800", "C-4 00", "C-7", "OFF").play();
    assertEquals("play 2048, rate 8372", take.feeds(1));
    assertEquals("play 2048, rate 32000", take.feeds(2));
    assertEquals("stop", take.feeds(3));
  }

  @Test
  void legacyModePlaysASampleOfTheBankAtItsOwnRate() {
    Tune tune = Tune.on(ChipType.NES).flag("dpcmMode", false);
    for (int i = 0; i < 14; i++) {
      tune.sample(Kit.sample(100 + i, 4000 + i));
    }
    Take take = tune.rows(0, "", "", "... .. .. EB01").rows(DMC, "", "C#2", "C#2", "D-2").play();
    assertEquals("play 101, rate 4001", take.feeds(1));
    assertEquals("play 113, rate 4013", take.feeds(2));
    assertEquals("stop", take.feeds(3));
  }

  private static Tune dpcm(Instrument instrument) {
    return Tune.on(ChipType.NES).sample(SHORT).sample(SHORT).instrument(instrument);
  }
}
