package org.furkit.engine.chip.opl;

import static org.furkit.engine.chip.opl.Fixtures.memory;
import static org.furkit.engine.chip.opl.Fixtures.plain;
import static org.furkit.engine.chip.opl.Fixtures.state;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SamplePatch;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Y8950Test {
  private static final int ADPCM = 9;
  private static final Sample SHORT = Sample.ofPcm8("short", 8363, new byte[600]);
  private static final Sample LOOPED =
      SHORT.withLoop(Sample.Loop.of(0, 600)).withCompatibilityRate(8000);

  @Test
  void noteSetsItsAddressesAndRateAndThenStarts() {
    Take take = sampled().rows(ADPCM, "", "C-4 00 80", "OFF").play();
    assertEquals(
        "12=80 12=80 08=00 09=80 0A=00 0B=CA 0C=00 10=1C 11=2B 07=01 07=B0", take.writes(1));
    assertEquals("10=1C 11=2B 07=01", take.writes(2));
  }

  @Test
  void samplesFillWholePages() {
    MemoryImage memory = memory(sampled().play());

    assertEquals(256 * 1024, memory.capacity());
    assertEquals(1024, memory.data().size());
  }

  @Test
  void sampleThatDoesNotFitIsNamed() {
    Take take = sampled().sample(Sample.ofPcm8("long", 8000, new byte[524_288])).play();
    String warning = take.warnings().get(0);
    assertTrue(
        warning.contains("\"long\"") && warning.contains("262144 bytes, and 261120"), warning);
  }

  @Test
  void oldTuningIsAnOctaveHigher() {
    Take take = sampled().flag("compatYPitch", true).rows(ADPCM, "C-4 00").play();
    assertEquals(0x5638, take.word(0, 0x11, 0x10));
  }

  @ParameterizedTest
  @CsvSource({
    "VOLUME, 51, 12=33",
    "ARPEGGIO, 12, 10=38 11=56",
    "PHASE_RESET, 1, 10=1C 11=2B 07=01 07=B0",
    "PITCH, 128, ''"
  })
  void macroSetsItsField(MacroTarget target, int value, String writes) {
    assertEquals(writes, sampled().macro(target, 0, value).rows(ADPCM, "C-4 00").play().writes(1));
  }

  @Test
  void otherInstrumentsPickFromTheBankThatAnyChannelChose() {
    Tune tune = plain(ChipType.Y8950);
    for (int i = 0; i < 13; i++) {
      tune.sample(i < 12 ? SHORT : LOOPED);
    }
    Take take = tune.rows(0, "... .. .. EB01").rows(ADPCM, "", "C-2 00", "D-2").play();
    assertEquals("09=00 0A=06 10=31 11=29 07=B0", state(take, 1, 0x09, 0x0A, 0x10, 0x11, 0x07));
    assertEquals("", take.writes(2));
  }

  @Test
  void missingSampleStopsTheUnit() {
    Take take = Tune.on(ChipType.Y8950).instrument(instrument()).rows(ADPCM, "", "C-4 00").play();
    assertEquals("12=FF 07=01 09=00 0A=00 0B=00 0C=00", take.writes(1));
  }

  @Test
  void legatoDisturbsTheFirstOperatorAsInFurnace() {
    Take take = sampled().rows(ADPCM, "C-4 00", "C-5 .. .. EA01").play();
    assertEquals("20=01 40=30 60=F4 80=B1 BF=38 10=38 11=56", take.writes(1));
  }

  @Test
  void sampleChannelFollowsTheDrums() {
    Tune tune = Tune.on(ChipType.Y8950_DRUMS).sample(SHORT).sample(SHORT).instrument(instrument());
    Take take = tune.rows(11, "C-4 00 .. 1800").play();
    assertEquals("07=A0 BD=00", state(take, 0, 0x07, 0xBD));
  }

  private static Tune sampled() {
    return Tune.on(ChipType.Y8950).sample(SHORT).sample(LOOPED).instrument(instrument());
  }

  private static Instrument instrument() {
    return Instrument.builder(InstrumentType.ADPCM_B)
        .sample(SamplePatch.DEFAULT.withSample(1))
        .build();
  }
}
