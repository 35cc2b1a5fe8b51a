package org.furkit.engine.chip.pcm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.engine.MemoryImage.Placement;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleBanksTest {
  /** These chips' address counters wrap round within a bank. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "SEGAPCM, 0x10000, 40000",
    "QSOUND, 0x10000, 40000",
    "C219, 0x20000, 80000",
    "YM2610_FULL, 0x100000, 1200000"
  })
  void sampleThatWouldCrossABankStartsTheNext(ChipType chip, int bankSize, int frames) {
    Tune tune = Tune.on(chip).sample(Kit.sample(frames)).sample(Kit.sample(frames));
    List<Placement> samples = tune.play().memories().get(0).samples();

    assertEquals(List.of(0, 1), samples.stream().map(each -> each.address() / bankSize).toList());
  }
}
