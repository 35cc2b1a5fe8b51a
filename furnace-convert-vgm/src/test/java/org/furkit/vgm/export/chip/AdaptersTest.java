package org.furkit.vgm.export.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Song;
import org.furkit.core.model.X1010Patch;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recordings;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.ChipVolume;
import org.furkit.vgm.file.Command;
import org.furkit.vgm.file.LoggedWrite;
import org.furkit.vgm.file.VgmChip;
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

  @ParameterizedTest
  @CsvSource({"NES, FDS", "FDS, NES"})
  void diskSystemAndNesShareAChip(ChipType first, ChipType second) {
    List<ChipPort> chips = record(Tune.on(first, second)).log().chips();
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
    assertEquals(List.of("0+100 false", "0+99 true"), plays);
  }

  @ParameterizedTest(name = "{0} {3}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          YM2612_DUALPCM |  6 | C-4 00         | streams cannot play DualPCM samples
          AY8910         |  0 | C-4 00         | streams cannot play samples on the PSG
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
    assertEquals(List.of(), record(Tune.on(ChipType.VRC7, ChipType.VRC7)).warnings());
  }

  @Test
  void aLynxChannelsTimerIsOffWhileItPlaysASample() {
    Tune tune = sampled(ChipType.LYNX).instrument(Instrument.DEFAULT).rows(0, "C-4 00", "C-4 01");
    Map<Integer, Boolean> counting = new TreeMap<>();
    for (LoggedWrite write : LoggedWrite.of(record(tune).log())) {
      if (write.register() == 0x25) {
        counting.put(write.time(), (write.value() & 0x08) != 0);
      }
    }
    assertEquals(Map.of(0, false, 735, true), counting);
  }

  @Test
  void anX1010WithoutSamplesStillHasARom() {
    assertEquals(1, commands(Tune.on(ChipType.X1_010), Command.Load.class).count());
  }

  @Test
  void aBankedSampleIsPlayedFromWhereItLies() {
    Tune tune = sampled(ChipType.X1_010).flag("isBanked", true);
    tune.instrument(Kit.sampler(0).toBuilder().x1010(new X1010Patch(2)).build()).rows(0, "C-4 01");
    Recording recording = record(tune);
    assertEquals(List.of(), recording.warnings());
    List<Integer> pages =
        LoggedWrite.of(recording.log()).stream()
            .filter(w -> w.register() == 4 || w.register() == 5)
            .map(LoggedWrite::value)
            .toList();
    assertEquals(List.of(0x00, 0xFF), pages.subList(pages.size() - 2, pages.size()));
  }

  @Test
  void wavesThatChangeOnAPlayingVirtualBoyAreWarnedOfWithTheirPlace() {
    Tune tune =
        Tune.on(ChipType.VBOY)
            .wavetable(Kit.saw())
            .wavetable(Kit.square())
            .rows(0, "C-4", "", "... .. .. 1001");
    assertEquals(List.of(), record(tune).warnings());
    assertWarns(
        "the real chip and libvgm ignore (from order 00, row ",
        record(tune.flag("screwThis", true)));
  }

  @ParameterizedTest(name = "{0} {1}={2}")
  @CsvSource({
    "SMS, chipType, 0, 3579545, 0x00100009",
    "SMS, chipType, 4, 3579545, 0x0111000C",
    "SMS, chipType, 6, 3579545, 0x11100022",
    "SEGAPCM, customClock, 7000000, 3500000, 0xF8000D"
  })
  void theHeaderDescribesTheSongsModel(
      ChipType type, String flag, int value, int clock, int settings) {
    ChipPort port = record(Tune.on(type).flag(flag, value)).log().chips().get(0);
    assertEquals(List.of(clock, settings), List.of(port.clock(), port.settings()));
  }

  @Test
  void aSecondAyMakesUpForTheFirstOnesDividerWithItsClock() {
    Chip whole = Chip.of(ChipType.AY8910).withFlag("chipType", 1);
    Song song = Song.builder(List.of(whole.withFlag("halfClock", true), whole)).build();
    List<ChipPort> chips = Recordings.of(song, VgmOptions.DEFAULT).log().chips();
    assertEquals(2 * chips.get(0).clock(), chips.get(1).clock());
    assertEquals(chips.get(0).settings(), chips.get(1).settings());
  }

  @ParameterizedTest
  @CsvSource({
    "OPL, YM3526",
    "OPL2, YM3812",
    "C140, C140",
    "C219, C140",
    "PCE, HUC6280",
    "LYNX, MIKEY"
  })
  void eachChipHasItsOwnVolume(ChipType type, VgmChip kind) {
    List<ChipVolume> volumes = record(Tune.on(type, type)).log().chipVolumes();
    assertEquals(List.of(kind, kind), volumes.stream().map(ChipVolume::chip).toList());
    assertEquals(List.of(false, true), volumes.stream().map(ChipVolume::second).toList());
  }

  @Test
  void theQsoundsRomReachesTheEndOfItsAdpcm() {
    List<Command.Load> loads =
        commands(sampled(ChipType.QSOUND).rows(16, "C-4 00"), Command.Load.class).toList();
    assertEquals(List.of(0, 1 << 16), loads.stream().map(Command.Load::address).toList());
    assertTrue(loads.get(1).data().size() >= 50);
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
    return Recordings.of(tune.song(), VgmOptions.builder().loop(false).pcm(pcm).build());
  }
}
