package org.furkit.core.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.furkit.core.DowngradeResult;
import org.furkit.core.Furnace;
import org.furkit.core.Loss;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.furkit.core.model.Wavetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SongDowngradeTest {
  private static Song.Builder song(int version, Chip... chips) {
    return Song.builder(List.of(chips)).formatVersion(version);
  }

  /** Returns a song whose one chip has these rows in one channel. */
  private static Song playing(int version, Chip chip, int channel, String... rows) {
    Subsong subsong =
        Subsong.builder(chip.channelCount()).pattern(channel, 0, Pattern.parse(rows)).build();
    return song(version, chip).subsongs(List.of(subsong)).build();
  }

  /** Downgrades a song, and checks that it has one loss for each of these texts. */
  private static Song downgrade(Song song, String... losses) {
    DowngradeResult<Song> result = Furnace.downgrade(song);
    assertEquals(losses.length, result.losses().size(), result.losses().toString());
    for (int i = 0; i < losses.length; i++) {
      String loss = result.losses().get(i).toString();
      assertTrue(loss.contains(losses[i]), loss);
    }
    return result.file();
  }

  private static void assertRows(Song song, int channel, String... rows) {
    assertEquals(Pattern.parse(rows), song.subsongs().get(0).patternAt(0, channel));
  }

  private static List<ChipType> types(Song song) {
    return song.chips().stream().map(Chip::type).toList();
  }

  @Test
  void aPlainSongChangesOnlyItsFormat() {
    Song released = playing(232, Chip.of(ChipType.GB), 1, "C-4 00 0F 0A01");
    assertSame(released, downgrade(released));
    assertEquals(released, downgrade(released.toBuilder().formatVersion(250).build()));
  }

  @Test
  void aNewChipBecomesASilentOneInItsPlace() {
    Subsong subsong =
        Subsong.builder(5)
            .pattern(0, 0, Pattern.parse("C-4 .. .. 0F03"))
            .pattern(1, 0, Pattern.parse("E-4"))
            .build();
    Song.Builder song = song(250, Chip.of(ChipType.KLATTSCH), Chip.of(ChipType.GB));
    Song released = downgrade(song.subsongs(List.of(subsong)).build(), "chip 1 (klattsch)");
    assertEquals(List.of(ChipType.DUMMY, ChipType.GB), types(released));
    assertEquals(0, released.chips().get(0).volume());
    assertRows(released, 0, "C-4 .. .. 0F03");
    assertRows(released, 8, "E-4");
  }

  @Test
  void missingChannelsAreAddedHidden() {
    Song released = downgrade(playing(240, Chip.of(ChipType.PCE).withChannelCount(2), 1, "C-4"));
    assertRows(released, 1, "C-4");
    assertFalse(released.subsongs().get(0).channels().get(5).view().shown());
  }

  @ParameterizedTest
  @CsvSource({
    "SEGAPCM, 5, SEGAPCM_COMPAT",
    "SEGAPCM, 6, SEGAPCM",
    "YM2610_FULL, 13, YM2610",
    "YM2610_FULL_EXT, 16, YM2610_EXT"
  })
  void theReleasesShorterTypesComeBack(ChipType type, int channels, ChipType released) {
    Song song = song(240, Chip.of(type).withChannelCount(channels)).build();
    assertEquals(List.of(released), types(downgrade(song)));
  }

  @Test
  void aDacOfManyChannelsBecomesManyDacsWiredAlike() {
    Chip dac = Chip.of(ChipType.PCM_DAC).withFlag("rate", 8000);
    Chip many = dac.withChannelCount(3).withFlags(dac.flags().with("volMult", "0.5"));
    Patchbay.Connection cable = new Patchbay.Connection(1, 0);
    Patchbay patchbay = new Patchbay(false, List.of(cable, new Patchbay.Connection(0xFFC0, 0)));
    Song released = downgrade(playing(245, many, 2, "C-4").toBuilder().patchbay(patchbay).build());
    assertEquals(Collections.nCopies(2, dac.withVolume(0.5f)), released.chips());
    assertRows(released, 1, "C-4");
    assertEquals(List.of(cable, new Patchbay.Connection(17, 0)), released.patchbay().connections());
  }

  @Test
  void extraChannelsKeepTheirEffectsOnASilentChip() {
    Chip chip = Chip.of(ChipType.SMS).withChannelCount(6);
    Song released = downgrade(playing(240, chip, 5, "... .. .. 0B00"));
    assertEquals(List.of(Chip.of(ChipType.SMS), ChipDowngrade.silent()), released.chips());
    assertRows(released, 4, "... .. .. 0B00");
  }

  @Test
  void chipsPastTheChannelLimitAreDropped() {
    Chip small = Chip.of(ChipType.OPL4).withChannelCount(1);
    Song song = song(240, small, small, small, small, Chip.of(ChipType.PET)).build();
    assertEquals(3, downgrade(song, "chip 4", "chip 5").chips().size());
  }

  @Test
  void rawFrequenciesAreListedByPlace() {
    Song song = playing(248, Chip.of(ChipType.SMS), 1, "", "RAW:FE 01", "RAW:FF");
    Song released = downgrade(song, "subsong 0, Square 2, pattern 00, row 1 and 1 more: ");
    assertRows(released, 1, "", "OFF 01", "OFF");
  }

  @Test
  void theFinePitchOfTheYm2151IsHalvedFromFormat236() {
    Chip opm = Chip.of(ChipType.YM2151);
    String row = "... .. .. E500 E590 E5FF E5..";
    assertRows(downgrade(playing(235, opm, 0, row)), 0, row);
    assertRows(downgrade(playing(236, opm, 0, row)), 0, "... .. .. E540 E588 E5C0 E5..");
    assertRows(downgrade(playing(236, opm, 0, "C-4 .. .. E583"), "rounded"), 0, "C-4 .. .. E581");
  }

  @Test
  void legacySampleModeDoesNotComeBackToLife() {
    String row = "C-4 .. .. 1701";
    assertRows(downgrade(playing(238, Chip.of(ChipType.PCE), 0, row)), 0, row);
    assertRows(downgrade(playing(239, Chip.of(ChipType.PCE), 0, row), "17xx"), 0, "C-4");
    assertRows(downgrade(playing(239, Chip.of(ChipType.VRC7), 0, row)), 0, row);
  }

  @Test
  void combinedNamcoEffectsAreSplit() {
    Chip chip = Chip.of(ChipType.N163);
    Song released = downgrade(playing(243, chip, 0, "... .. .. 1A20 1B10"));
    assertRows(released, 0, "... .. .. 1120 1520 1210 1610");
    assertEquals(7, released.chips().get(0).flags().getInt("channels", 0));
    downgrade(playing(243, chip, 0, "... .. .. 1B10" + " 0A00".repeat(7)), "no column is free");
    downgrade(playing(244, chip, 0, "... .. .. 1120"), "does not hold a wave position");
    downgrade(playing(244, chip.withFlag("posLatch", false), 0, "... .. .. 1120"));
  }

  @Test
  void theStartingLevelsOfTheOpl4BecomeEffects() {
    Chip chip = Chip.of(ChipType.OPL4).withFlag("pcmMixR", 5);
    assertRows(downgrade(playing(241, chip, 0, "C-4")), 0, "C-4");
    assertRows(downgrade(playing(242, chip, 0, "C-4")), 0, "C-4 .. .. 1F75 1E44");
    downgrade(playing(242, chip, 3, "... .. .. 1E11"), "no starting FM level");
  }

  @ParameterizedTest
  @CsvSource({"YM2151, 6401", "YM2151, 6601", "OPZ, 6601"})
  void aLevelRampIsALossUnderEitherOfItsCodes(ChipType type, String effect) {
    downgrade(playing(250, Chip.of(type), 0, "... .. .. " + effect), "TL ramp");
  }

  @ParameterizedTest
  @CsvSource({
    "YM2151, chipType, YM2164",
    "NES, resetSweep, resetSweep",
    "ESFM, revision, revision",
    "MULTIPCM, clockSel, cannot play"
  })
  void newChipModelsAreLosses(ChipType type, String key, String loss) {
    Chip chip = Chip.of(type).withFlag(key, 1);
    assertEquals(List.of(chip), downgrade(song(250, chip).build(), loss).chips());
  }

  @ParameterizedTest
  @CsvSource({"600, 0A00, 2, 200, 100", "600, 0F06, 0, 255, 255", "601, 0A00, 0, 255, 255"})
  void largeSpeedsUseTheTimeBaseWhereThatIsExact(
      int speed, String effect, int timeBase, int first, int second) {
    Subsong subsong =
        Subsong.builder(4)
            .speeds(speed, 300)
            .pattern(0, 0, Pattern.parse("... .. .. " + effect))
            .build();
    Song song = song(240, Chip.of(ChipType.GB)).subsongs(List.of(subsong)).build();
    Timing timing = downgrade(song, "subsong 0: speed " + speed).subsongs().get(0).timing();
    assertEquals(
        Timing.DEFAULT.withTimeBase(timeBase).withSpeeds(Groove.of(first, second)), timing);
  }

  @Test
  void listsAreCutToTheReleasesLimits() {
    Song song =
        song(250, Chip.of(ChipType.GB))
            .grooves(Collections.nCopies(256, Groove.DEFAULT))
            .wavetables(Collections.nCopies(300, Wavetable.of(1, 0, 1)))
            .samples(Collections.nCopies(257, Sample.DEFAULT))
            .folders(new Folders(List.of(), List.of(new Folder("w", Ints.of(299, 1))), List.of()))
            .build();
    Song released = downgrade(song, "groove FF", "wavetables 256 to 299", "samples 256 to 256");
    assertEquals(List.of(new Folder("w", Ints.of(1))), released.folders().wavetables());
  }

  @Test
  void newCompatibilityFlagsAreDroppedOrWorkedIn() {
    Compatibility rules =
        Compatibility.DEFAULT
            .with(CompatFlag.NO_VOL_SLIDE_RESET, true)
            .with(CompatFlag.OLD_CENTER_RATE, false)
            .withUnknown(Flags.EMPTY.with("future", true));
    Song song =
        song(250, Chip.of(ChipType.AMIGA))
            .compatibility(rules)
            .samples(List.of(Sample.DEFAULT.withCenterRate(8372)))
            .build();
    Song released = downgrade(song, "noVolSlideReset", "future", "oldCenterRate");
    assertEquals(Compatibility.DEFAULT, released.compatibility());
    assertEquals(8363, released.samples().get(0).centerRate());
  }

  @Test
  void coloursAreLostButNotHeard() {
    Channel red = Channel.EMPTY.withView(new Channel.View(true, true, 0, 0xFF0000FF));
    Subsong subsong = Subsong.builder(4).channel(2, red).build();
    Song song = song(240, Chip.of(ChipType.GB)).subsongs(List.of(subsong)).build();
    assertEquals(
        new DowngradeResult<>(
            Song.builder(ChipType.GB).build(),
            List.of(new Loss("subsong 0", "the channels' colours are dropped", false))),
        Furnace.downgrade(song));
  }
}
