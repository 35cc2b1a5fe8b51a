package org.furkit.vgm.export.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.X1010Patch;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recorder;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptersTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "YM2610, false",
    "YM2610B, true",
    "YM2610B_CSM, true",
    "SCC, false",
    "SCC_PLUS, true",
    "OPLL, false",
    "VRC7, true",
    "T6W28, true"
  })
  void headerTellsTheVariant(ChipType type, boolean variant) {
    assertEquals(variant, record(Tune.on(type)).log().chips().get(0).isVariant());
  }

  @Test
  void diskSystemJoinsTheNesBeforeIt() {
    List<ChipPort> chips = record(Tune.on(ChipType.NES, ChipType.FDS)).log().chips();
    assertEquals(1, chips.size());
    assertTrue(chips.get(0).isVariant());
    assertEquals(2, record(Tune.on(ChipType.FDS, ChipType.FDS)).log().chips().size());
  }

  @Test
  void dpcmBankIsLoadedWhenASampleOfItPlays() {
    Tune tune = Tune.on(ChipType.NES).instrument(Kit.sampler(3)).instrument(Kit.sampler(1));
    for (int i = 0; i < 4; i++) {
      tune.sample(Kit.sample(32_640));
    }
    List<Integer> sizes =
        commands(tune.rows(4, "", "C-4 00", "C-4", "C-4 01"), Command.Load.class)
            .map(load -> load.data().size())
            .toList();
    assertEquals(List.of(16_384, 4096, 16_384), sizes);
  }

  @Test
  void streamPlaysFromAnOffsetInReverse() {
    Tune tune =
        sampled(ChipType.YM2612).rows(5, "C-3 00", "OFF", "... .. .. DF01", "C-2 .. .. 9001");
    List<String> plays =
        commands(tune, Command.Play.class)
            .map(play -> play.offset() + "+" + play.length() + " " + play.reversed())
            .toList();
    assertEquals(List.of("0+100 false", "1+99 true"), plays);
  }

  @Test
  void secondChipPlaysItsOwnSamplesUnlessFurnacesStreamsAreAskedFor() {
    Tune tune = sampled(ChipType.PCE, ChipType.PCE).rows(6, "A-2 00");
    assertTrue(record(tune).log().streams().get(6).port().isSecond());
    assertEquals(List.of(), record(tune).warnings());
    assertFalse(record(tune, PcmMode.STREAMS).log().streams().get(6).port().isSecond());
  }

  @ParameterizedTest(name = "{0} {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          YM2612_DUALPCM |  6 | C-4 00         | streams cannot play DualPCM samples
          YM2612 YM2612  | 11 | C-4 00         | streams cannot play samples on a second YM2612
          AY8910         |  0 | C-4 00         | streams cannot play samples on the PSG
          PCE PCE        |  6 | C-4 00         | samples play on the first chip of this kind
          SWAN           |  1 | C-4 00         | samples are left out, as in Furnace's own streams
          AY8930         |  0 | C-4 00         | samples are left out, as in Furnace's own export
          PCE            |  0 | C-4 00 .. 9010 | sample offsets are left out
          LYNX           |  0 | C-4 00 .. 9010 | sample offsets are left out
          QSOUND         | 16 | C-4 00         | sample 0 is missing from the ADPCM part
          VRC7 OPLL      |  0 | C-4            | players take both for a VRC7
          QSOUND QSOUND  |  0 | C-4            | is left out: VGM holds at most one QSound
          SMS T6W28      |  0 | C-4            | it takes the places of both SN76489
          """)
  void whatStreamsOrTheFormatLoseIsWarnedOf(String chips, int channel, String row, String warning) {
    ChipType[] types = Stream.of(chips.split(" ")).map(ChipType::valueOf).toArray(ChipType[]::new);
    assertWarns(warning, record(sampled(types).rows(channel, row), PcmMode.STREAMS));
  }

  @Test
  void modelsThatVgmLacksAreWarnedOf() {
    assertWarns("patch set", record(Tune.on(ChipType.OPLL).flag("patchSet", 1)));
    assertWarns("YMF289B", record(Tune.on(ChipType.OPL3).flag("chipType", 1)));
    assertEquals(List.of(), record(Tune.on(ChipType.VRC7, ChipType.VRC7)).warnings());
  }

  @Test
  void sampleOutsideItsBankSlotIsWarnedOf() {
    Tune tune = sampled(ChipType.X1_010).flag("isBanked", true).rows(0, "C-4 00");
    assertEquals(List.of(), record(tune).warnings());
    tune.instrument(Kit.sampler(0).toBuilder().x1010(new X1010Patch(2)).build()).rows(0, "C-4 01");
    assertWarns("cannot switch its banks", record(tune));
  }

  private static void assertWarns(String part, Recording recording) {
    assertEquals(1, recording.warnings().size(), recording.warnings().toString());
    assertTrue(recording.warnings().get(0).contains(part), recording.warnings().get(0));
  }

  private static <C> Stream<C> commands(Tune tune, Class<C> kind) {
    return record(tune).log().events().commands().stream().filter(kind::isInstance).map(kind::cast);
  }

  private static Tune sampled(ChipType... types) {
    return Tune.on(types).sample(Kit.sample(100)).instrument(Kit.sampler(0));
  }

  private static Recording record(Tune tune) {
    return record(tune, PcmMode.AUTO);
  }

  private static Recording record(Tune tune, PcmMode pcm) {
    return Recorder.record(tune.song(), VgmOptions.builder().loop(false).pcm(pcm).build());
  }
}
