package org.furkit.core.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layouts of old modules. */
class OldModuleTest {
  static IntStream oldVersions() {
    return IntStream.range(FormatVersion.OLDEST, FormatVersion.RELEASE);
  }

  @Test
  void eachFormatGivesTheFieldsThatItHas() {
    oldVersions().forEach(OldModuleTest::assertFields);
  }

  private static void assertFields(int version) {
    ReadResult result = new OldModule(version, ChipType.GB).read();
    Song song = result.song();
    Subsong last = song.subsongs().get(song.subsongs().size() - 1);
    Timing timing = new Timing(50, Groove.of(3, 5), 1, 150, 150, 2, 0);
    timing = version >= 96 ? timing.withVirtualTempo(100, 120) : timing;
    timing = version >= 139 ? timing.withSpeeds(Groove.of(7, 8, 9)) : timing;
    String where = "format " + version;
    assertEquals(version, result.originalVersion());
    assertEquals(FormatVersion.RELEASE, song.formatVersion());
    assertEquals(List.of(), result.warnings(), where);
    assertEquals(version >= 33 ? 432 : 440, song.tuning(), where);
    assertEquals(version >= 39 ? "Comment" : "", song.metadata().comment(), where);
    assertEquals(
        version >= 51 ? "Verse" : "", song.subsongs().get(0).patternAt(0, 0).name(), where);
    assertEquals(version >= 59 ? 0.75f : 2, song.masterVolume(), where);
    assertEquals(version >= 95 ? "Second" : "", last.name(), where);
    assertEquals(timing, song.subsongs().get(0).timing(), where);
    assertEquals(timing, last.timing(), where);
    assertEquals(version >= 103 ? "作品" : "", song.metadata().japanese().album(), where);
    assertEquals(version >= 103 ? "System" : "Game Boy", song.metadata().credits().system(), where);
    assertEquals(version < 103, song.metadata().automaticSystem(), where);
    assertEquals(version >= 135 ? 0.25f : 0, song.chips().get(0).frontRear(), where);
    assertEquals(version >= 136 ? 1 : 0, song.patchbay().connections().size(), where);
    assertEquals(version >= 139 ? 1 : 0, song.grooves().size(), where);
    assertEquals(version < 189, last.channels().get(0).view().shownInScope(), where);
  }

  @Test
  void anUpgradedModuleNeedsNoMoreSteps() {
    oldVersions()
        .forEach(
            version -> {
              byte[] old = new OldModule(version, OldModule.MEGA_DRIVE).toBytes();
              ReadResult again = Furnace.read(Furnace.upgrade(old));
              assertEquals(Furnace.read(old).file(), again.file());
              assertEquals(List.of(), again.steps());
            });
  }

  @Test
  void oldNotesCountFromCSharpInASignedOctave() {
    OldModule module = new OldModule(100, ChipType.SMS);
    module.rows =
        new int[][] {
          {12, 3, 1, 15, 0x0A, -1},
          {1, 255, -1, -1, -1, 2},
          {0, 5, -1, -1, -1, -1},
          {102, 4, -1, -1, -1, -1}
        };
    ReadResult result = module.read();
    assertEquals(
        Pattern.parse("C-4 01 0F 0A..", "C+1 .. .. ..02", "C-5", "REL").withName("Verse"),
        result.song().subsongs().get(0).patternAt(0, 0));
    assertTrue(UpgradeStepsTest.names(result).contains("old-patterns"));
  }

  @Test
  void valuesThatNoRowCanHoldAreWarnedOf() {
    OldModule module = new OldModule(100, ChipType.SMS);
    module.rows = new int[][] {{100, 0, -1, -1, -1, -1}, {1, 10, -1, 0x123, -1, -1}};
    ReadResult result = module.read();
    String place = "subsong 0, channel 1, pattern 00, row 1: ";
    assertEquals(
        List.of(
            place + "dropped a note outside the range of octaves -5 to 9",
            place + "cut the value 291 to one byte"),
        result.warnings());
    assertEquals(
        Pattern.parse("OFF", "... .. 23").withName("Verse"),
        result.song().subsongs().get(0).patternAt(0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "0x02, YM2612, SMS, 0.375",
    "0x42, YM2612_EXT, SMS, 0.375",
    "0x08, YM2151, SEGAPCM_COMPAT, 1"
  })
  void compoundSystemsAreSplit(int id, ChipType first, ChipType second, float secondVolume) {
    OldModule module = new OldModule(58, id, ChipType.GB.id());
    module.panning = -127;
    ReadResult result = module.read();
    List<Chip> chips = result.song().chips();
    assertEquals(List.of(first, second, ChipType.GB), chips.stream().map(Chip::type).toList());
    assertEquals(secondVolume / (second == ChipType.SMS ? 1.5f : 1), chips.get(1).volume());
    assertEquals(-1, chips.get(1).panning());
    assertTrue(UpgradeStepsTest.names(result).contains("compound-systems"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SMS        | 0x0196     | {chipType=9, clockSel=6, noPhaseReset=true}
          SMS        | 0x01CF     | {}
          GB         | 0x0B       | {chipType=3, noAntiClick=true}
          PCE        | 0x05       | {chipType=1, clockSel=1}
          NES        | 0x02       | {clockSel=2}
          NES        | 0x80000000 | {}
          AY8910     | 0x40FE     | {chipType=3, clockSel=14, halfClock=true, stereo=true, stereoSep=64}
          AY8930     | 0x3E       | {stereoSep=0}
          AMIGA      | 0xFF06     | {bypassLimits=true, chipType=1, stereoSep=127}
          YM2612     | 0x80000004 | {clockSel=4, ladderEffect=true}
          TIA        | 0x05       | {clockSel=1, mixingType=2}
          SNES       | 0x0201     | {volScaleL=1, volScaleR=2}
          OPLL_DRUMS | 0x23       | {clockSel=3, patchSet=2}
          N163       | 0xF1       | {channels=7, clockSel=1, multiplex=true}
          YM2608     | 0x41       | {clockSel=1, prescale=2}
          RF5C68     | 0x12       | {chipType=1, clockSel=2}
          MSM6295    | 0x8E       | {clockSel=14, rateSel=true}
          QSOUND     | 0x12345    | {echoDelay=837, echoFeedback=18}
          PCM_DAC    | 0          | {outDepth=15, rate=44100, stereo=true}
          PCM_DAC    | 0x71F3F    | {outDepth=7, rate=8000}
          POKEY      | 0xFFFFFFFF | {}
          """)
  void packedChipFlagsGetNames(ChipType type, long bits, String flags) {
    assertEquals(flags, OldChipFlags.unpack(type, (int) bits).entries().toString());
  }

  @Test
  void chipFlagsArePackedUpToFormat118() {
    for (int version : new int[] {118, 119}) {
      OldModule module = new OldModule(version, ChipType.YM2151);
      module.packedFlags = 1;
      module.namedFlags = "clockSel=2\r\n";
      ReadResult result = module.read();
      assertEquals(version - 117, result.song().chips().get(0).flags().getInt("clockSel", 0));
      assertEquals(version == 118, UpgradeStepsTest.names(result).contains("old-chip-flags"));
    }
  }

  @Test
  void aFormatBeforeTheFirstIsReadAsTheFirst() {
    assertEquals(
        new OldModule(12, ChipType.SMS).read().file(),
        new OldModule(0, ChipType.SMS).read().file());
  }
}
