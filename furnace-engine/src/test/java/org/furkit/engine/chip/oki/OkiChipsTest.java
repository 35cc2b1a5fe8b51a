package org.furkit.engine.chip.oki;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OkiChipsTest {
  @Test
  void msm6295StopsTheChannelBeforeItStartsAPhrase() {
    Take take = on(ChipType.MSM6295).rows(1, "", "C-4 00 06", "OFF").play();
    assertEquals("00=10 00=81 00=22 00=10 00=81 00=22", take.writes(1));
    assertEquals("00=10 00=10", take.writes(2));
  }

  @Test
  void bankedMsm6295GivesEachChannelItsOwnPhrases() {
    Take take = on(ChipType.MSM6295).flag("isBanked", true).rows(2, "", "C-4 00").play();
    assertTrue(take.writes(1).endsWith("00=20 12=00 00=C1 00=40"), take.writes(1));
    assertEquals(0x81, take.value(0, 0x0E));
  }

  @Test
  void bankedMsm6295StartsEachBankAfterItsOwnTable() {
    Take take =
        Tune.on(ChipType.MSM6295)
            .flag("isBanked", true)
            .sample(Kit.sample(80_000))
            .sample(Kit.sample(80_000))
            .instrument(Kit.sampler(1))
            .rows(0, "", "C-4 00")
            .play();
    assertTrue(take.writes(1).endsWith("10=01 00=80 00=10"), take.writes(1));
    byte[] rom = take.memories().get(0).data().toArray();
    assertArrayEquals(new byte[] {0, 4, 0}, Arrays.copyOfRange(rom, 1 << 16, (1 << 16) + 3));
  }

  @Test
  void plainMsm6295NamesThe128thSample() {
    Tune tune = Tune.on(ChipType.MSM6295);
    for (int sample = 0; sample < 128; sample++) {
      tune.sample(Kit.sample(16));
    }
    List<String> warnings = tune.play().warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("sample 127 is left out"), warnings.get(0));
  }

  @Test
  void otherInstrumentsPlayTheSampleBank() {
    assertEquals("00=08 00=80 00=10", on(ChipType.MSM6295).rows(0, "", "C-4").play().writes(1));
  }

  @Test
  void msm6258RestartsForEachNote() {
    Take take = on(ChipType.MSM6258).rows(0, "", "C-4 00", "===").play();
    assertEquals("00=01 00=02", take.writes(1));
    assertEquals("00=01", take.writes(2));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "MSM6295, 2001, 0C=00",
    "MSM6258, 2001, 0C=01",
    "MSM6258, 2101, 08=01",
    "MSM6258, 08F0, 02=01"
  })
  void effects(ChipType chip, String effect, String write) {
    assertEquals(write, on(chip).rows(0, "", "... .. .. " + effect).play().writes(1));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "MSM6295, DUTY, 0C=00",
    "MSM6258, DUTY, 0C=01",
    "MSM6258, EX1, 08=01",
    "MSM6258, PAN_LEFT, 02=02",
    "MSM6258, PHASE_RESET, 00=01 00=02"
  })
  void macrosRunExceptInOldSongs(ChipType chip, MacroTarget target, String writes) {
    Tune tune = on(chip).rows(0, "C-4 00").macro(target, 0, 1);
    assertEquals(writes, tune.play().writes(1));
    assertEquals("", tune.compat(CompatFlag.DISABLE_SAMPLE_MACRO, true).play().writes(1));
  }

  private static Tune on(ChipType chip) {
    Sample sample = Sample.ofPcm8("", 8000, new byte[100]);
    Instrument second =
        Instrument.builder(InstrumentType.SAMPLE)
            .sample(Instrument.DEFAULT.sample().withSample(1))
            .build();
    return Tune.on(chip).sample(sample).sample(sample).instrument(second);
  }
}
