package org.furkit.engine.chip.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

/** The PC Engine stands in for any chip, since its streams show the sample and the exact rate. */
class SampleChoiceTest {
  private static final int C_4 = 48;
  private static final int A_2 = 33;

  @Test
  void centreRateScalesTheRate() {
    assertEquals("play 100, rate 3523", play(Kit.sampler(0), "A-2 00").feeds(1));
    assertEquals("play 200, rate 7046", play(Kit.sampler(1), "A-2 00").feeds(1));
  }

  @Test
  void anyInstrumentCanAskForItsSample() {
    SamplePatch patch = SamplePatch.DEFAULT.withUseSample(true);
    Take take = play(Kit.sampler(InstrumentType.PC_ENGINE, patch), "A-2 00");
    assertEquals("play 100, rate 3523", take.feeds(1));
  }

  @Test
  void mapPicksSampleAndNote() {
    assertEquals("play 200, rate 7046", play(mapped(), "C-4 00").feeds(1));
  }

  @Test
  void unmappedNoteStopsTheSample() {
    assertEquals("stop, rate 3523", play(mapped(), "C-4 00", "D-4").feeds(2));
  }

  @Test
  void legatoKeepsTheMapsTransposition() {
    assertEquals("rate 14092", play(mapped(), "C-4 00", "C-5 .. .. EA01").feeds(2));
  }

  @Test
  void retriggerLooksUpTheWrittenNote() {
    Take take = play(mapped(), "C-4 00", "... .. .. 0C01");
    assertEquals("play 200, rate 7046", take.feeds(2));
  }

  private static Instrument mapped() {
    return Kit.sampler(InstrumentType.SAMPLE, Kit.mapping(C_4, SampleMap.Entry.of(1, A_2)));
  }

  /** Plays rows from the second tick on. */
  private static Take play(Instrument instrument, String... rows) {
    List<String> delayed = new ArrayList<>(List.of(rows));
    delayed.add(0, "");
    return Tune.on(ChipType.PCE)
        .sample(Kit.sample(100))
        .sample(Kit.sample(200, 2 * Kit.CENTER_RATE))
        .instrument(instrument)
        .rows(0, delayed.toArray(new String[0]))
        .play();
  }
}
