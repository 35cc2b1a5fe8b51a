package org.furkit.engine.chip.opl;

import static org.furkit.engine.chip.opl.Fixtures.memory;
import static org.furkit.engine.chip.opl.Fixtures.state;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.MultiPcmPatch;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Opl4Test {
  private static final int WAVE = 18;
  private static final int FIRST_SAMPLE = 0x1800;
  private static final Sample BYTES = Sample.ofPcm8("bytes", 8363, (byte) 1, (byte) 2, (byte) 3);

  @Test
  void noteChoosesItsToneThenItsEnvelopeAndThenStrikes() {
    MultiPcmPatch patch = new MultiPcmPatch(1, 2, 3, 4, 5, 6, 7, 1, 2, false, true, true, false);
    Instrument instrument = Instrument.builder(InstrumentType.MULTIPCM).multiPcm(patch).build();
    Take take =
        Tune.on(ChipType.OPL4)
            .sample(BYTES)
            .instrument(instrument)
            .rows(WAVE + 1, "", "C-4 00", "OFF")
            .play();
    assertEquals(
        "269=20 221=26 209=00 281=39 299=12 2B1=34 2C9=65 2E1=02 251=00 221=26 239=EC 269=A0",
        take.writes(1));
    assertEquals("269=20", take.writes(2));
  }

  @ParameterizedTest
  @CsvSource({
    "1E52, 2F8=2A",
    "1F07, 2F9=07",
    "2003, 280=18",
    "2103, 280=03",
    "2203, 2E0=03",
    "2303, 298=3F",
    "2403, 298=F3",
    "2503, 2B0=30",
    "2603, 2B0=03",
    "2703, 2C8=F3",
    "2803, 2C8=3F",
    "2C01, 220=26 238=E4 268=C0",
    "2D01, 220=26 238=EC",
    "2E01, 220=26 238=E4 268=A0",
    "2F00, 250=01",
    "08F0, 220=26 238=E4 268=89",
    "080F, 220=26 238=E4 268=87",
    "88FF, 220=26 238=E4 268=90",
    "1001, ''"
  })
  void effectSetsItsField(String effect, String writes) {
    assertEquals(writes, sampled().rows(WAVE, "C-4 00", "... .. .. " + effect).play().writes(1));
  }

  @Test
  void mixEffectWorksOnFmChannelsToo() {
    assertEquals("2F8=38", sampled().rows(0, "", "... .. .. 1E70").play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "VOLUME, 100, 250=37",
    "ARPEGGIO, 12, 220=26 238=F4",
    "PAN_LEFT, -3, 220=26 238=E4 268=8D",
    "EX1, 3, 280=18",
    "FMS, 3, 280=03",
    "AMS, 3, 2E0=03",
    "EX2, 3, 298=3F",
    "EX3, 3, 298=F3",
    "EX4, 3, 2B0=30",
    "EX5, 3, 2B0=03",
    "EX6, 3, 2C8=3F",
    "EX7, 3, 2C8=F3"
  })
  void macroSetsItsField(MacroTarget target, int value, String writes) {
    assertEquals(writes, sampled().macro(target, 0, value).rows(WAVE, "C-4 00").play().writes(1));
  }

  @Test
  void sampleThatEndsLoopsOnItsLastFrame() {
    Bytes memory = memory(sampled().play()).data();
    assertEquals("0018000002fffc00ff00ff00", hex(memory, 0, 12));
    assertEquals("01020303", hex(memory, FIRST_SAMPLE, memory.size()));
  }

  @Test
  void sixteenBitSampleIsBigEndianAndEndsWithItsLoop() {
    Sample words =
        Sample.ofPcm16("words", 8363, (short) 0x0102, (short) 0x0304, (short) 0x0506, (short) 7);
    Bytes memory =
        memory(Tune.on(ChipType.OPL4).sample(words.withLoop(Sample.Loop.of(1, 3))).play()).data();
    assertEquals("8018000001fffd", hex(memory, 0, 7));
    assertEquals("0102030405060506", hex(memory, FIRST_SAMPLE, memory.size()));
  }

  @Test
  void ramHasItsTonesAboveTheRom() {
    Take take = sampled().flag("ramSize", 4).rows(WAVE, "C-4 00").play();
    assertEquals("202=10 208=80 220=27", state(take, 0, 0x202, 0x208, 0x220));
    assertEquals(0x28_0000, memory(take).capacity());
    assertEquals(0x20_0000, memory(take).address());
    assertEquals("200600", hex(memory(take).data(), 0, 3));
  }

  @Test
  void samplesPastTheChipsLimitsAreWarnedOf() {
    Tune tune =
        Tune.on(ChipType.OPL4)
            .flag("ramSize", 1)
            .sample(Sample.ofPcm8("long", 8000, new byte[70_000]));
    for (int i = 0; i < 127; i++) {
      tune.sample(BYTES);
    }
    List<String> warnings = tune.play().warnings();
    assertTrue(warnings.get(0).contains("\"long\" is cut short"), warnings.get(0));
    assertTrue(warnings.get(1).contains("from 127 on are left out"), warnings.get(1));
  }

  @Test
  void sampleChannelsMoveDownWhenTheRhythmModeEnds() {
    Tune tune = Tune.on(ChipType.OPL4_DRUMS).sample(BYTES).instrument(Instrument.DEFAULT);
    tune.rows(0, "", "... .. .. 1800").rows(WAVE, "", "", "C-4 00").rows(43, "", "", "", "C-4 00");
    Take take = tune.rows(WAVE + 2, "C-4 00", "C-4").play();
    assertEquals("268=80 26A=08", state(take, 0, 0x268, 0x26A));
    assertEquals(0x80, take.value(1, 0x26A));
    assertEquals("250=81 268=83", state(take, 2, 0x250, 0x268));
    assertEquals("", take.writes(3));
  }

  private static Tune sampled() {
    return Tune.on(ChipType.OPL4)
        .sample(BYTES)
        .instrument(Instrument.builder(InstrumentType.MULTIPCM).build());
  }

  private static String hex(Bytes bytes, int from, int to) {
    return HexFormat.of().formatHex(bytes.toArray(), from, to);
  }
}
