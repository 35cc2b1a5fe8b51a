package org.furkit.engine.chip.opn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdpcmOpnTest {
  /** It takes 300 bytes, and so two pages. */
  private static final Sample SAMPLE = Sample.ofPcm8("drum", 16_000, new byte[600]);

  private static final int NEO_GEO_A = 7;
  private static final int NEO_GEO_B = 13;
  private static final int RHYTHM = 9;
  private static final int PC_98_B = 15;

  @Test
  void ym2610HasOnlyFourOfTheFmChannels() {
    Take take = Tune.on(ChipType.YM2610_FULL).rows(0, "A-4").rows(3, "", "A-4").play();
    assertEquals(List.of(0xF1, 0xF6), take.values(2, 0x28));
  }

  @ParameterizedTest(name = "{0}, prescaler {2}")
  @CsvSource({
    "YM2203, 3, 0, 254, 0x2D",
    "YM2203, 3, 1, 508, 0x2E",
    "YM2608, 6, 0, 284, 0x2D",
    "YM2608, 6, 2, 1136, 0x2F"
  })
  void prescalerSpeedsUpTheSsg(ChipType type, int channel, int choice, int period, int strobe) {
    Take take = Tune.on(type).flag("prescale", choice).rows(channel, "A-4").play();
    assertEquals(period, take.word(0, 0x01, 0x00));
    assertEquals(0xFF, take.value(0, strobe));
  }

  @Test
  void ym2203HasNeitherLfoNorStereo() {
    Take take = Tune.on(ChipType.YM2203).rows(0, "A-4 .. .. 1013 08F0").play();
    assertEquals(Take.UNWRITTEN, take.value(0, 0x22));
    assertEquals(Take.UNWRITTEN, take.value(0, 0xB4));
  }

  @Test
  void drumsStartTogetherAfterTheirLevels() {
    Tune tune = Tune.on(ChipType.YM2608).rows(RHYTHM, "", "C-4", "OFF");
    Take take = tune.rows(RHYTHM + 2, "", "C-4", "... .. 10 080F").play();
    assertEquals(0x80, take.value(0, 0x29));
    assertEquals("18=DF 1A=DF 10=05", take.writes(1));
    assertEquals("1A=D0 1A=50 10=81", take.writes(2));
  }

  @Test
  void adpcmAGetsItsPagesBeforeItStarts() {
    Take take = neoGeo(InstrumentType.OPN).rows(NEO_GEO_A + 1, "", "C#4", "OFF", "G-4").play();
    assertEquals("111=02 119=00 121=03 129=00 109=DF 100=02", take.writes(1));
    assertEquals("100=82", take.writes(2));
    assertEquals("", take.writes(3));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "ADPCM_A, VOLUME, 31, 16, 108=D0",
    "SAMPLE, VOLUME, 64, 16, 108=C7",
    "ADPCM_A, DUTY, 63, 20, 101=14",
    "ADPCM_A, PAN_LEFT, 3, 2, 108=9F",
    "ADPCM_A, PHASE_RESET, 0, 1, 100=01",
    "OPN, VOLUME, 31, 16, ''"
  })
  void adpcmAMacros(InstrumentType type, MacroTarget target, int from, int to, String writes) {
    Tune tune = neoGeo(type).macro(target, from, to).rows(NEO_GEO_A, "C-4 00");
    assertEquals(writes, tune.play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({"false, 0", "true, 2"})
  void oldSongsPlayTheBankEvenWithASampleInstrument(boolean old, int page) {
    Tune tune = neoGeo(InstrumentType.ADPCM_A).compat(CompatFlag.DISABLE_SAMPLE_MACRO, old);
    assertEquals(page, tune.rows(NEO_GEO_A, "C#4 00").play().value(0, 0x110));
  }

  @Test
  void anFmChannelSetsTheBankAndTheTotalLevel() {
    Tune tune = neoGeo(InstrumentType.OPN);
    for (int i = 0; i < 11; i++) {
      tune.sample(SAMPLE);
    }
    Take take = tune.rows(0, "... .. .. EB01 1F20").rows(NEO_GEO_A, "C-4").play();
    assertEquals(24, take.value(0, 0x110));
    assertEquals(0x20, take.value(0, 0x101));
  }

  @Test
  void adpcmBPlaysAtPitchOnTheYm2610() {
    Take take = neoGeo(InstrumentType.ADPCM_B).rows(NEO_GEO_B, "", "C-4 00", "OFF").play();
    assertEquals("1B=FF 11=C0 12=00 13=00 14=01 15=00 19=CE 1A=49 10=01 10=80", take.writes(1));
    assertEquals("19=CE 1A=49 10=01", take.writes(2));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({"memROM, false, 0xC2", "memROM, true, 0xC3", "memParallel, false, 0xC0"})
  void adpcmBOfTheYm2608KnowsItsMemory(String flag, boolean on, int output) {
    Take take =
        Tune.on(ChipType.YM2608)
            .flag(flag, on)
            .instrument(Instrument.builder(InstrumentType.ADPCM_B).build())
            .sample(SAMPLE.withLoop(Sample.Loop.of(0, 600)))
            .rows(PC_98_B, "C-4 00")
            .play();
    assertEquals(output, take.value(0, 0x101));
    assertEquals(9, take.word(0, 0x105, 0x104));
    assertEquals(0xB0, take.value(0, 0x100));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"YM2610, 0", "YM2610_FULL, 512"})
  void neoGeoCdHasNoAdpcmBMemory(ChipType type, int size) {
    List<Integer> sizes =
        Tune.on(type).sample(SAMPLE).play().memories().stream()
            .map(memory -> memory.data().size())
            .toList();
    assertEquals(List.of(512, size), sizes);
  }

  private static Tune neoGeo(InstrumentType type) {
    Instrument instrument = Instrument.builder(type).build();
    return Tune.on(ChipType.YM2610_FULL).instrument(instrument).sample(SAMPLE).sample(SAMPLE);
  }
}
