package org.furkit.engine.chip.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Sample;
import org.furkit.engine.MemoryImage;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

/** The X1-010 stands in for any chip: it has pages of 4 KiB, and banks of 128 KiB if asked to. */
class SampleRomTest {
  private static final int START_PAGE = 4;

  @Test
  void samplesArePaddedAndFollowOneAnother() {
    Take take = playLast(Kit.sample(4097), Kit.sample(3)).play();
    Bytes rom = take.memories().get(0).data();
    assertEquals(2, take.value(0, START_PAGE));
    assertEquals(3 * 4096, rom.size());
    assertEquals(
        List.of(0, 2, 0),
        List.of(rom.getUnsigned(4097), rom.getUnsigned(8194), rom.getUnsigned(8195)));
  }

  @Test
  void sampleThatTheChipShouldNotHoldTakesNoRoom() {
    Sample elsewhere = Kit.sample(5000).withPresence(Ints.of(~1, -1, -1, -1));
    assertEquals(0, playLast(elsewhere, Kit.sample(3)).play().value(0, START_PAGE));
  }

  @Test
  void sampleDoesNotCrossABank() {
    Tune tune = playLast(Kit.sample(0x1_0000), Kit.sample(0x1_8000));
    assertEquals(0x10, tune.play().value(0, START_PAGE));
    assertEquals(
        List.of(
            new MemoryImage.Placement(0, 0, 0x1_0000),
            new MemoryImage.Placement(1, 0x2_0000, 0x1_8000)),
        tune.flag("isBanked", true).play().memories().get(0).samples());
  }

  @Test
  void samplesThatDoNotFitAreNamedWithTheSizes() {
    Take take =
        playLast(Kit.sample(0xF_F000), Kit.sample(8192).withName("tom"), Kit.sample(1)).play();
    String chip = "chip 1 (Seta/Allumer X1-010): ";
    assertEquals(
        List.of(
            chip
                + "sample 1 \"tom\" does not fit in the sample ROM: it needs 8192 bytes, and 4096 of 1048576 are free",
            chip
                + "sample 2 does not fit in the sample ROM: it needs 4096 bytes, and 0 of 1048576 are free"),
        take.warnings());
    assertEquals(0x10_0000, take.memories().get(0).data().size());
  }

  @Test
  void sampleThatEndsWithTheMemoryFits() {
    assertEquals(List.of(), playLast(Kit.sample(0xF_F000), Kit.sample(4096)).play().warnings());
  }

  private static Tune playLast(Sample... samples) {
    Tune tune = Tune.on(ChipType.X1_010).instrument(Kit.sampler(samples.length - 1));
    for (Sample sample : samples) {
      tune.sample(sample);
    }
    return tune.rows(0, "C-4 00");
  }
}
