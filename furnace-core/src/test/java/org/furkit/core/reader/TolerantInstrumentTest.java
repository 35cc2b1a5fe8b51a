package org.furkit.core.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.ReadLog;
import org.furkit.core.model.Es5506Patch;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.GameBoyStep;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.SoundUnitPatch;
import org.furkit.core.model.WaveSynth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Instruments that Furnace would not write but opens, as other programs' modules have them. */
class TolerantInstrumentTest {
  private static final String NAME = "4e41 0200 7800";
  private static final String END = "454e";
  private static final String NEXT_BLOCK = "57415645 00000000";
  private static final Instrument NAMED =
      Instrument.builder(InstrumentType.SN76489).name("x").build();

  private final ReadLog log = new ReadLog();

  /** Reads an INS2 block whose size is {@code sizeError} more than its content's. */
  private Instrument read(int type, int sizeError, String... features) {
    byte[] content = hex(String.join("", features));
    BlockWriter out = new BlockWriter();
    out.tag("INS2");
    out.s32(4 + content.length + sizeError);
    out.u16(FormatVersion.RELEASE);
    out.u16(type);
    out.bytes(content);
    out.bytes(hex(NEXT_BLOCK));
    return new AssetReader(FormatVersion.RELEASE, log)
        .instrument(BlockReader.of(out.toByteArray(), "instrument 00", log));
  }

  private Instrument read(String... features) {
    return read(0, 0, features);
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }

  private void assertWarned(String words) {
    assertEquals(1, log.warnings().size(), log.warnings().toString());
    assertTrue(log.warnings().get(0).startsWith("instrument 00"));
    assertTrue(log.warnings().get(0).contains(words), log.warnings().get(0));
  }

  @Test
  void aModuleWhoseInstrumentEndsInASpareByteOpens() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("ins2-stray-byte.fur")) {
      ReadResult result = Furnace.read(in.readAllBytes());
      assertEquals(List.of(), result.warnings());
      assertEquals(List.of(), result.song().instruments().get(0).unknownFeatures());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0",
    "00, 0",
    "0000, 0",
    "000000, 0",
    "454e, -2",
    "454e, -7",
    "454e, 4",
    "454e, 99999"
  })
  void anOddEndOrSizeLosesNothing(String end, int sizeError) {
    assertEquals(NAMED, read(0, sizeError, NAME, end));
    assertEquals(List.of(), log.warnings());
  }

  @Test
  void featuresThatStartAfterTheClaimedEndAreIgnored() {
    assertEquals(NAMED, read(0, -7, NAME, "504e 0100 05", END));
    assertWarned("ignored the features");
  }

  @Test
  void aFeatureIsReadInFullWhateverItsLength() {
    assertEquals(5, read("4e41 0000 7800", "504e 0100 05", END).powerNoise().octave());
    assertWarned("read 2 bytes where it claims 0");
  }

  @Test
  void anUnknownFeatureThatDoesNotFitIsDropped() {
    assertEquals(NAMED, read("7a7a ff7f", NAME, END));
    assertWarned("dropped an unknown feature");
  }

  @Test
  void anUnknownTypeBecomesTheStandardOne() {
    assertEquals(NAMED, read(200, 0, NAME, END));
    assertWarned("instrument type 200");
  }

  @Test
  void anUnknownMacroTakesThePlaceOfTheOneBefore() {
    Instrument read =
        read("4d41 1500 0800", "0101ffff00010001 0c", "6301ffff00010001 07", "ff", END);
    assertEquals(Macro.sequence(7), read.macro(MacroTarget.ARPEGGIO));
    assertWarned("unknown macro 99 for the arpeggio");
  }

  @Test
  void aShortMacroHeaderOverlapsItsValues() {
    Instrument read = read("4d41 0c00 0700", "0002ffff000100 01 09", "ff", END);
    assertEquals(Macro.sequence(1, 9), read.macro(MacroTarget.VOLUME));
    assertWarned("only 7 bytes");
  }

  @Test
  void aMacroHeaderLongerThanTheFileHasTheUsualSize() {
    assertEquals(
        Macro.sequence(9),
        read("4d41 0c00 08ff", "0001ffff00010001 09", "ff", END).macro(MacroTarget.VOLUME));
  }

  @Test
  void macrosWithHeadersOfNoSizeAreDropped() {
    assertEquals(NAMED, read("4d41 0c00 0000", "0001ffff00010001 0f", "ff", NAME, END));
    assertWarned("dropped macros");
  }

  @Test
  void theUnusedKindOfMacroHoldsZero() {
    Instrument read = read("4d41 0c00 0800", "0001ffff00070001 0f", "ff", END);
    assertEquals(Macro.sequence(0).withLoop(0), read.macro(MacroTarget.VOLUME));
    assertWarned("steady 0");
  }

  @Test
  void anUnknownGameBoyCommandIsPassedOver() {
    assertEquals(
        List.of(new GameBoyStep.Loop(1), new GameBoyStep.Wait(4)),
        read("4742 0a00 00000002", "090000", "020300", END).gameBoy().sequence());
    assertWarned("unknown command 9");
  }

  @Test
  void anUnknownSoundUnitCommandIsPassedOver() {
    assertEquals(
        List.of(new SoundUnitPatch.Step(SoundUnitPatch.Command.LOOP, 0, 1, 0)),
        read("5355 0700 0001", "0901020304", END).soundUnit().sequence());
    assertWarned("unknown command 9");
  }

  @ParameterizedTest
  @CsvSource({"20, NONE", "f0, NONE_DUAL"})
  void anUnknownWaveEffectDoesNothing(String code, WaveSynth.Effect effect) {
    assertEquals(
        effect,
        read("5753 1100 00000000 00000000 01", code, "01000000000000", END).waveSynth().effect());
    assertWarned("synthesiser effect");
  }

  @Test
  void anEs5506FilterModeKeepsItsTwoBits() {
    assertEquals(
        Es5506Patch.FilterMode.values()[2],
        read("4553 0d00 06", "00".repeat(12), END).es5506().filterMode());
    assertWarned("filter mode 6");
  }

  @Test
  void aFifthOperatorIsDropped() {
    assertEquals("x", read("464d 2d00 f5 00000000", "00".repeat(40), NAME, END).name());
    assertWarned("operators from 5 to 4");
  }

  @Test
  void aWholeInstrumentFileServesAsABlock() {
    byte[] file = hex("46494e53 e800 0000" + NAME + END + NEXT_BLOCK);
    assertEquals(
        NAMED,
        new AssetReader(FormatVersion.RELEASE, log)
            .instrument(BlockReader.of(file, "instrument 00")));
  }
}
