package org.furkit.core.legacy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.UpgradeStep;
import org.furkit.core.format.AssetFileWriter;
import org.furkit.core.format.AssetFormat;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.SampleBlock;
import org.furkit.core.format.WavetableBlock;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.GameBoyStep;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.N163Patch;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.SnesPatch;
import org.furkit.core.model.UnknownFeature;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;
import org.furkit.core.reader.AssetFileReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssetFileReaderTest {
  private static final Wavetable RAMP = Wavetable.of(15, 0, 5, 10, 15);

  private final ReadLog log = new ReadLog();

  @Test
  void featuresAreLaidOutAsDocumented() {
    byte[] file =
        features(
            232,
            2,
            "4e41 0200 7800",
            "4d41 0e00 0800 01 03 01 ff 00 41 02 04 f4 00 0c ff",
            "4742 0700 7a 20 01 01 02 0300",
            "7a7a 0100 55");
    Instrument expected =
        Instrument.builder(InstrumentType.GAME_BOY)
            .name("x")
            .macro(
                MacroTarget.ARPEGGIO,
                Macro.sequence(-12, 0, 12).withLoop(1).withDelay(2).withSpeed(4))
            .gameBoy(
                new GameBoyPatch(
                    10, true, 3, 32, true, false, false, List.of(new GameBoyStep.Wait(4))))
            .unknownFeatures(List.of(new UnknownFeature("zz", Bytes.of((byte) 0x55))))
            .build();
    assertEquals(expected, read(file).instrument());
    assertArrayEquals(file, AssetFileWriter.write(read(file)));
  }

  @Test
  void shorterFeaturesOfEarlierFormatsGetDefaults() {
    assertEquals(
        SnesPatch.SustainMode.LINEAR,
        read(features(130, 29, "534e 0400 00 00 08 00")).instrument().snes().sustainMode());
    assertEquals(
        new N163Patch(2, 0, 16, 3, List.of()),
        read(features(163, 17, "4e31 0700 02000000 00 10 03")).instrument().n163());
    assertTrue(read(features(184, 30, "5355 0100 01")).instrument().soundUnit().switchRoles());
    assertTrue(read(features(198, 3, "3634 0800 0000000000000000")).instrument().c64().resetDuty());
    assertTrue(
        read(features(220, 28, "4d50 0900 000000000000000000"))
            .instrument()
            .multiPcm()
            .levelDirect());
    assertEquals(
        1,
        read(features(223, 1, "464d 0c00 f1000000 0100000000000000"))
            .instrument()
            .fm()
            .operators()
            .get(0)
            .multiplier());
  }

  @Test
  void oldFileBringsItsWavetables() {
    BlockWriter out = new BlockWriter();
    out.tag(AssetFormat.OLD_INSTRUMENT_MAGIC);
    out.s32(100);
    int instrument = out.reserve(4);
    out.s32(1); // One wavetable and no samples.
    out.s32(0);
    int wavetable = out.reserve(4);
    out.pointHere(instrument);
    out.bytes(
        new OldInstrumentWriter(Instrument.builder(InstrumentType.SCC).name("reed").build(), 100)
            .toBytes());
    out.pointHere(wavetable);
    WavetableBlock.write(out, RAMP);
    InstrumentFile file = read(out.toByteArray());
    assertEquals("reed", file.instrument().name());
    assertEquals(List.of(new InstrumentFile.Embedded<>(0, RAMP)), file.wavetables());
  }

  @Test
  void assetsAreRenumberedAndUnusedSettingsLeftOut() {
    Instrument instrument =
        Instrument.builder(InstrumentType.SCC)
            .macro(MacroTarget.WAVE, Macro.sequence(9, 4))
            .fm(FmPatch.DEFAULT.withAlgorithm(5))
            .build();
    List<InstrumentFile.Embedded<Wavetable>> waves =
        List.of(new InstrumentFile.Embedded<>(4, RAMP), new InstrumentFile.Embedded<>(9, RAMP));
    Instrument read =
        read(AssetFileWriter.write(new InstrumentFile(232, instrument, List.of(), waves)))
            .instrument();
    assertEquals(
        Instrument.builder(InstrumentType.SCC)
            .macro(MacroTarget.WAVE, Macro.sequence(1, 0))
            .build(),
        read);
    assertEquals(
        List.of("unused-settings", "renumber-assets"),
        log.steps().stream().map(UpgradeStep::name).toList());
  }

  /** Later formats add 60 to a stored note, and so could not hold the highest of these. */
  @ParameterizedTest
  @ValueSource(ints = {Short.MIN_VALUE, Short.MAX_VALUE})
  void sampleMapKeepsAnyNoteThatItsFormatHolds(int note) {
    SampleMap map = SampleMap.NONE.with(0, SampleMap.Entry.of(-1, note));
    Instrument instrument =
        Instrument.builder(InstrumentType.SAMPLE).sample(SamplePatch.DEFAULT.withMap(map)).build();
    InstrumentFile file = new InstrumentFile(232, instrument, List.of(), List.of());
    assertEquals(file, read(AssetFileWriter.write(file)));
  }

  @Test
  void wavetableFileOfAnyAgeBecomesTheReleases() {
    byte[] file = AssetFileWriter.write(new WavetableFile(240, RAMP));
    assertEquals(new WavetableFile(240, RAMP), AssetFileReader.wavetableFile(file, log));
    file[AssetFormat.WAVETABLE_MAGIC.length()] = 60;
    assertEquals(new WavetableFile(232, RAMP), AssetFileReader.wavetableFile(file, log));
  }

  @Test
  void entriesMayShareASample() {
    BlockWriter out = new BlockWriter();
    out.bytes(features(232, 4, "534c 1000 03 000102 1e000000 1e000000 1e000000 454e"));
    SampleBlock.write(out, Sample.ofPcm8("", 8000, new byte[1000]), FormatVersion.RELEASE);
    assertEquals(3, read(out.toByteArray()).samples().size());
  }

  @Test
  void anEntryThatLeadsToOtherDataIsDropped() {
    BlockWriter out = new BlockWriter();
    out.bytes(features(232, 4, "534c 0b00 02 0001 04000000 19000000 454e"));
    SampleBlock.write(out, Sample.ofPcm8("kept", 8000, new byte[10]), FormatVersion.RELEASE);
    assertEquals("kept", read(out.toByteArray()).samples().get(0).asset().name());
    assertEquals(
        List.of("sample 0: dropped, since its pointer leads to other data"), log.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "251, 0, '', newer than",
    "232, 0, 4e41 0200 7800 4d, truncated",
    "232, 0, 4e41 0200 7800 7a7a, truncated",
    "232, 0, 7a7a 0200 55, truncated",
    "232, 0, 4d41 0c00 0800 00 01 ff ff 00 00 00 01 0f, truncated",
    "232, 1, 464d 0200 0400, feature FM"
  })
  void refusalNamesTheCause(int version, int type, String features, String cause) {
    assertRefused(features(version, type, features), cause);
  }

  private void assertRefused(byte[] file, String cause) {
    String message = assertThrows(FurnaceException.class, () -> read(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static byte[] features(int version, int type, String... hex) {
    BlockWriter out = new BlockWriter();
    out.tag(AssetFormat.INSTRUMENT_MAGIC);
    out.u16(version);
    out.u16(type);
    out.bytes(HexFormat.of().parseHex(String.join("", hex).replace(" ", "")));
    return out.toByteArray();
  }

  private InstrumentFile read(byte[] file) {
    return AssetFileReader.instrumentFile(file, log);
  }
}
