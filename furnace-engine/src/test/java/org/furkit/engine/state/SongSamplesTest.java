package org.furkit.engine.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Collections;
import org.furkit.core.Furnace;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SongSamplesTest {
  @Test
  void aSampleAtTheNewCenterRatePlaysAsOneAtTheOld() {
    Song old = sampleAt(8363);
    Song modern =
        sampleAt(8372).toBuilder()
            .formatVersion(250)
            .compatibility(old.compatibility().with(CompatFlag.OLD_CENTER_RATE, false))
            .build();
    assertEquals(feeds(old), feeds(modern));
    assertNotEquals(feeds(old), feeds(sampleAt(8372)));
  }

  @ParameterizedTest(name = "bank {0}, note {1}")
  @CsvSource({"0, 48, 0", "0, 59, 11", "1, 50, 14", "2, 0, 24", "9, 1, 25"})
  void aLegacyBankIsTwelveSamplesAndStopsAtTheSongsLast(int wanted, int note, int sample) {
    LegacyBank bank = new LegacyBank(new SongSamples(Collections.nCopies(26, Sample.DEFAULT)));
    bank.select(wanted);
    assertEquals(sample, bank.sampleFor(note));
  }

  private static Song sampleAt(int centerRate) {
    return Tune.on(ChipType.YM2612)
        .instrument(Kit.sampler(0))
        .sample(Kit.sample(100, centerRate))
        .rows(5, "C-4 00")
        .song();
  }

  private static String feeds(Song song) {
    return Take.of(Furnace.downgrade(song).file()).feeds(0);
  }
}
