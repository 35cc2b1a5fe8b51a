package org.furkit.vgm.export.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.X1010Patch;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recordings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The digests of {@code PinnedOutputTest} hold the faults' bytes, and these their warnings. */
class FurnaceStyleTest {
  @ParameterizedTest(name = "{0} {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          YM2612 YM2612 | 11 | C-4 00         | streams cannot play samples on a second YM2612
          PCE PCE       |  6 | C-4 00         | samples play on the first chip of this kind
          SWAN          |  1 | C-4 00         | samples are left out, as in Furnace's own export
          AY8930        |  0 | C-4 00         | samples are left out, as in Furnace's own export
          PCE           |  0 | C-4 00 .. 9010 | sample offsets are left out
          LYNX          |  0 | C-4 00 .. 9010 | sample offsets are left out
          QSOUND        | 16 | C-4 00         | sample 0 is missing from the ADPCM part
          VRC7 OPLL     |  0 | C-4            | for a VRC7
          """)
  void aFaultThatLosesSoundIsWarnedOfAndOtherwiseGone(
      String chips, int channel, String row, String warning) {
    ChipType[] types = Stream.of(chips.split(" ")).map(ChipType::valueOf).toArray(ChipType[]::new);
    assertOnlyFurnaceWarns(
        warning,
        Tune.on(types).sample(Kit.sample(100)).instrument(Kit.sampler(0)).rows(channel, row));
  }

  @Test
  void soIsAModelThatIsOutOfTune() {
    assertOnlyFurnaceWarns("15 semitones higher", Tune.on(ChipType.OPL3).flag("chipType", 1));
    assertOnlyFurnaceWarns("three octaves low", Tune.on(ChipType.SMS).flag("chipType", 9));
  }

  @Test
  void soIsASampleOutsideItsBankSlot() {
    Instrument inThirdSlot = Kit.sampler(0).toBuilder().x1010(new X1010Patch(2)).build();
    assertOnlyFurnaceWarns(
        "cannot switch its banks",
        Tune.on(ChipType.X1_010)
            .flag("isBanked", true)
            .sample(Kit.sample(100))
            .instrument(inThirdSlot)
            .rows(0, "C-4 00"));
  }

  private static void assertOnlyFurnaceWarns(String part, Tune tune) {
    VgmOptions.Builder options = VgmOptions.builder().pcm(PcmMode.STREAMS);
    assertEquals(List.of(), Recordings.of(tune.song(), options.build()).warnings());
    List<String> warnings = Recordings.of(tune.song(), options.asFurnace(true).build()).warnings();
    assertTrue(warnings.size() == 1 && warnings.get(0).contains(part), warnings::toString);
  }
}
