package org.furkit.importer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.furkit.core.Furnace;
import org.furkit.core.FurnaceAssets;
import org.furkit.core.FurnaceException;
import org.furkit.core.format.Zlib;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Row;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.Song;
import org.furkit.core.model.Timing;
import org.furkit.core.model.Wavetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefleMaskModuleTest {
  private static Song read(DefleMaskModule module) {
    return (Song) FurnaceImport.read(Zlib.deflate(module.bytes()), "song.dmf").files().get(0);
  }

  private static Song read(int version, int system) {
    return read(new DefleMaskModule(version, system));
  }

  private static Row row(Song song, int channel) {
    return song.subsongs().get(0).patternAt(0, channel).row(0);
  }

  private static Ints macro(Song song, MacroTarget target) {
    return song.instruments().get(1).macro(target).values();
  }

  @Test
  void readsEveryVersionOfEverySystemToItsLastByte() {
    for (int version = 3; version <= 27; version++) {
      for (int system : version < 9 ? Set.of(1) : DefleMaskModule.CHANNELS.keySet()) {
        String place = "version " + version + ", system " + system;
        ImportResult result = FurnaceImport.read(new DefleMaskModule(version, system).bytes(), "a");
        Song song = (Song) result.files().get(0);
        assertEquals(system == DefleMaskModule.YMU759 ? 1 : 0, result.warnings().size(), place);
        assertEquals("Tide", song.title(), place);
        assertEquals(DefleMaskModule.CHANNELS.get(system), song.channelCount(), place);
        assertEquals(23, song.instruments().get(0).fm().operators().get(3).totalLevel(), place);
        assertEquals(song, Furnace.read(Furnace.write(song)).song(), place);
      }
    }
  }

  @ParameterizedTest(name = "version {0}, system {1}, channel {2}")
  @CsvSource({
    "24, 0x02, 0, E-3 00 22 E5C0",
    "19, 0x02, 0, E-3 00 22 E590",
    "13, 0x02, 5, E-3 00 22 E590",
    "13, 0x02, 6, E-2 00 22 E590",
    "14, 0x03, 0, E-3 00 22 E590",
    "13, 0x03, 0, E-2 00 22 E590",
    " 9, 0x02, 0, E-3 00 11 E590",
    " 9, 0x02, 6, E-2 00 02 E590",
    "17, 0x04, 2, E-3 00 0A E590",
    "17, 0x04, 3, E-1 00 22 E590",
    "18, 0x04, 3, E-3 00 22 E590",
    "27, 0x0A, 2, E-4 00 22 E5C0",
    "27, 0x0A, 3, E-3 00 22 E5C0",
    " 7, 0x01, 4, E-5 00 22 E5C0",
    " 5, 0x01, 4, E-5 00 22 E5C0",
    " 3, 0x01, 4, E-5 04 22 E5C0",
    " 3, 0x01, 16, E-5 .. 22 E5C0"
  })
  void bringsRowsToTodaysRanges(int version, int system, int channel, String expected) {
    assertEquals(Row.parse(expected), row(read(version, system), channel));
  }

  @Test
  void keepsTheTiming() {
    Timing timing = Timing.DEFAULT.withSpeeds(Groove.of(5, 7)).withTimeBase(1);
    assertEquals(timing.withTickRate(120), read(24, 0x02).subsongs().get(0).timing());
    assertEquals(
        timing.withTickRate(50).withArpeggioSpeed(2), read(10, 0x02).subsongs().get(0).timing());
    assertEquals(
        Timing.DEFAULT.withSpeeds(Groove.of(5)).withTickRate(200),
        read(3, 0x01).subsongs().get(0).timing());
  }

  @Test
  void playsByTheRulesOfItsVersion() {
    Song old = read(24, 0x02);
    assertEquals(Compatibility.JumpMode.BREAK_WINS, old.compatibility().jumpMode());
    assertTrue(old.compatibility().has(CompatFlag.LEGACY_VOLUME_SLIDES));
    assertFalse(read(25, 0x02).compatibility().has(CompatFlag.LEGACY_VOLUME_SLIDES));
    assertEquals(
        List.of(Chip.of(ChipType.YM2612), Chip.of(ChipType.SMS).withVolume(0.5f)), old.chips());
    assertTrue(read(24, 0x08).chips().get(0).flags().getBoolean("brokenPitch", false));
    assertEquals(1, read(17, 0x02).instruments().get(0).fm().operators().get(0).volumeScaling());
    assertEquals("intro", read(25, 0x02).subsongs().get(0).patternAt(0, 0).name());
  }

  @ParameterizedTest
  @ValueSource(ints = {0x43, 0x46})
  void readsOpllPatches(int system) {
    Instrument bass = read(25, system).instruments().get(0);
    FmOperator operator = bass.fm().operators().get(0);
    assertEquals(InstrumentType.OPLL, bass.type());
    assertEquals(3, bass.fm().opllPreset());
    assertEquals(
        List.of(15, 1, 1, 2),
        List.of(
            operator.attackRate(),
            operator.keyScaleRate(),
            operator.vibrato(),
            operator.levelScaling()));
  }

  @Test
  void reordersTheYmu759sOperators() {
    FmPatch patch = read(8, 0x01).instruments().get(0).fm();
    assertEquals(2, patch.algorithm());
    assertEquals(
        List.of(20, 22, 21, 23), patch.operators().stream().map(FmOperator::totalLevel).toList());
  }

  @Test
  void convertsArpeggios() {
    assertEquals(Ints.of(0, 7), macro(read(24, 0x03), MacroTarget.ARPEGGIO));
    DefleMaskModule fixed = new DefleMaskModule(24, 0x03);
    fixed.fixedArpeggio = true;
    assertEquals(
        Ints.of(12 | Macro.FIXED_NOTE, 19 | Macro.FIXED_NOTE, 0),
        macro(read(fixed), MacroTarget.ARPEGGIO));
  }

  @Test
  void convertsTheMixerOfTheAy() {
    assertEquals(Ints.of(2), macro(read(24, 0x09), MacroTarget.WAVE));
    Song msx = read(27, 0x0A);
    assertEquals(Ints.of(3), macro(msx, MacroTarget.WAVE));
    assertEquals(Ints.EMPTY, macro(msx, MacroTarget.DUTY));
  }

  @ParameterizedTest
  @CsvSource({"0x86, FDS", "0x0A, SCC", "0x06, NES"})
  void typesAnInstrumentByTheChannelsThatPlayIt(int system, InstrumentType type) {
    DefleMaskModule module = new DefleMaskModule(26, system);
    module.rowInstrument = 1;
    assertEquals(type, read(module).instruments().get(1).type());
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 24})
  void movesTheC64sVolumeMacroToTheCutoff(int version) {
    Song song = read(version, 0x47);
    C64Patch patch = song.instruments().get(1).c64();
    assertEquals(Ints.of(6, 18), macro(song, MacroTarget.ALGORITHM));
    assertEquals(Ints.EMPTY, macro(song, MacroTarget.VOLUME));
    assertEquals(Ints.of(-10), macro(song, MacroTarget.DUTY));
    assertEquals(2047, patch.duty());
    assertEquals(
        new C64Patch.Filter(true, true, 2047, false, 9, true, false, false, false), patch.filter());
  }

  @Test
  void readsBothKindsOfGameBoyEnvelope() {
    GameBoyPatch usual = GameBoyPatch.DEFAULT;
    assertEquals(
        usual.withEnvelope(11, true, 3, 64), read(18, 0x04).instruments().get(1).gameBoy());
    assertEquals(
        usual.withEnvelope(12, false, 2, 4).withSoftwareEnvelope(true),
        read(17, 0x04).instruments().get(1).gameBoy());
  }

  @Test
  void widensOldFdsWaves() {
    assertEquals(List.of(Wavetable.of(63, 12, 60)), read(25, 0x86).wavetables());
    assertEquals(List.of(Wavetable.of(63, 3, 15)), read(26, 0x86).wavetables());
  }

  @Test
  void appliesASamplesPitchVolumeAndTrimming() {
    DefleMaskModule module = new DefleMaskModule(24, 0x02);
    module.samplePitch = 6;
    module.sampleVolume = 100;
    assertEquals(
        List.of(Sample.ofPcm16("Kick", 16000, new short[] {2000, 32767})), read(module).samples());
    assertArrayEquals(
        new short[] {-2000, 30000}, FurnaceAssets.decode(read(27, 0x02).samples().get(0)));
    Sample ringtone = read(8, 0x01).samples().get(0);
    assertEquals(SampleDepth.YMZ_ADPCM, ringtone.depth());
    assertEquals(0x8E, ringtone.data().getUnsigned(0));
    assertEquals(8000, ringtone.compatibilityRate());
  }

  @Test
  void refusesAModuleThatInflatesPastTheLimit() {
    byte[] file = Zlib.deflate(Fixtures.padded(Fixtures.of(ForeignFormat.DMF), 1 << 16));
    ImportOptions small = ImportOptions.DEFAULT.withSizeLimit(1 << 12);
    FurnaceException refusal =
        assertThrows(FurnaceException.class, () -> FurnaceImport.read(file, "a.dmf", small));
    assertTrue(String.valueOf(refusal.getMessage()).contains("limit"));
  }
}
