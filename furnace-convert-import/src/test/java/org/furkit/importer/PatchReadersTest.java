package org.furkit.importer;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;
import static org.furkit.importer.Fixtures.bytes;
import static org.furkit.importer.Fixtures.int32;
import static org.furkit.importer.Fixtures.padded;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Wavetable;
import org.furkit.core.model.WavetableFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PatchReadersTest {
  private static final FmOperator OPN_OPERATOR =
      FmOperator.ZERO
          .with(DETUNE, 2)
          .with(MULTIPLIER, 2)
          .with(TOTAL_LEVEL, 35)
          .with(RATE_SCALING, 2)
          .with(ATTACK_RATE, 31)
          .with(TREMOLO, 1)
          .with(DECAY_RATE, 10)
          .with(SUSTAIN_RATE, 7)
          .with(SUSTAIN_LEVEL, 3)
          .with(RELEASE_RATE, 12)
          .with(SSG_ENVELOPE, 9);

  private static Instrument read(ForeignFormat format) {
    ImportResult result = FurnaceImport.read(Fixtures.of(format), "file" + format.extension());
    assertEquals(format, result.format());
    assertEquals(List.of(), result.warnings());
    return Fixtures.instruments(result).get(0);
  }

  private static List<Instrument> asFurnace(byte[] content, String name) {
    ImportResult result = FurnaceImport.read(content, name, Fixtures.AS_FURNACE);
    assertTrue(result.warnings().toString().contains("as in Furnace"));
    return Fixtures.instruments(result);
  }

  private static List<String> names(byte[] content, String name) {
    return Fixtures.instruments(FurnaceImport.read(content, name)).stream()
        .map(Instrument::name)
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "TFI, file, 0, 0",
    "VGI, file, 2, 1",
    "DMP, file, 2, 1",
    "Y12, file, 0, 0",
    "EIF, file, 0, 0",
    "OPNI, Bass, 2, 1",
    "WOPN, Bass, 2, 1",
    "GYB, Bass, 2, 1",
    "FF, Bass, 0, 0"
  })
  void everyOpnFormatGivesTheSamePatch(ForeignFormat format, String name, int fms, int ams) {
    Instrument instrument = read(format);
    FmPatch fm = instrument.fm();
    FmOperator expected = OPN_OPERATOR.with(TREMOLO, format == ForeignFormat.TFI ? 0 : 1);
    assertEquals(name, instrument.name());
    assertEquals(InstrumentType.OPN, instrument.type());
    assertEquals(
        List.of(4, 5, fms, ams), List.of(fm.algorithm(), fm.feedback(), fm.fms(), fm.ams()));
    assertEquals(Collections.nCopies(4, expected), fm.operators());
  }

  @ParameterizedTest
  @EnumSource(names = {"SBI", "S3I", "OPLI", "WOPL", "BNK"})
  void everyOplFormatGivesTheSamePatch(ForeignFormat format) {
    FmOperator modulator =
        FmPatch.DEFAULT
            .operators()
            .get(0)
            .with(TREMOLO, 1)
            .with(SUSTAIN, 1)
            .with(MULTIPLIER, 3)
            .with(LEVEL_SCALING, 2)
            .with(TOTAL_LEVEL, 17)
            .with(ATTACK_RATE, 15)
            .with(DECAY_RATE, 4)
            .with(SUSTAIN_LEVEL, 6)
            .with(RELEASE_RATE, 7)
            .with(WAVEFORM, 1);
    FmOperator carrier =
        FmPatch.DEFAULT
            .operators()
            .get(1)
            .with(VIBRATO, 1)
            .with(KEY_SCALE_RATE, 1)
            .with(MULTIPLIER, 1)
            .with(TOTAL_LEVEL, 2)
            .with(ATTACK_RATE, 14)
            .with(DECAY_RATE, 5)
            .with(SUSTAIN_LEVEL, 8)
            .with(RELEASE_RATE, 9)
            .with(WAVEFORM, 2);
    FmPatch patch =
        FmPatch.DEFAULT
            .withAlgorithm(1)
            .withFeedback(5)
            .withOperator(0, modulator)
            .withOperator(1, carrier);
    assertEquals(
        Instrument.builder(InstrumentType.OPL).name("Organ").fm(patch).build(), read(format));
  }

  @ParameterizedTest
  @CsvSource({"OPNI, 5", "WOPN, 5", "Y12, 0"})
  void misreadsTheDetuneOnlyOnRequest(ForeignFormat format, int detune) {
    FmPatch fm = asFurnace(Fixtures.of(format), format.extension()).get(0).fm();
    assertEquals(detune, fm.operators().get(0).detune());
    assertEquals(0, fm.fms());
  }

  @Test
  void namesEntriesByTheirPlaceAndSkipsEmptyOnes() {
    assertEquals(
        List.of("Bass", "gm[8/3] Melodic Patch 1"),
        names(Fixtures.of(ForeignFormat.WOPN), "gm.wopn"));
    byte[] twoVoices = Fixtures.wopl(Fixtures.woplEntry("", 3));
    assertEquals(
        List.of("gm[0/0] Drum Patch 0 (1)", "gm[0/0] Drum Patch 0 (2)"),
        names(twoVoices, "gm.wopl"));
  }

  @Test
  void recognisesTheBassDrumOfAWoplBank() {
    byte[] bank = Fixtures.wopl(Fixtures.woplEntry("Kick", 0x08));
    assertEquals(16, Fixtures.first(bank, "a.wopl").fm().opllPreset());
    assertEquals(0, asFurnace(bank, "a.wopl").get(0).fm().opllPreset());
  }

  @Test
  void takesTheFeedbackOfFourOperatorsFromTheFirstPair() {
    byte[] file =
        bytes(
            "6OP\u001A",
            padded("Big", 32),
            Fixtures.oplPair(0x0A),
            Fixtures.oplPair(0x03),
            Fixtures.oplPair(0));
    FmPatch fm = Fixtures.first(file, "a.sbi").fm();
    assertEquals(List.of("Big (4op)", "Big (2op)"), names(file, "a.sbi"));
    assertEquals(List.of(2, 5), List.of(fm.algorithm(), fm.feedback()));
    assertEquals(
        List.of(17, 17, 2, 2), fm.operators().stream().map(FmOperator::totalLevel).toList());
    assertEquals(1, asFurnace(file, "a.sbi").get(0).fm().feedback());
  }

  @Test
  void followsAnAdlibNameToItsVoice() {
    byte[] bank =
        Fixtures.bnk(
            bytes(1, 0, 1, padded("Alto", 9), 0, 0, 1, padded("Bell", 9)),
            bytes(Fixtures.bnkVoice(1), Fixtures.bnkVoice(2)));
    assertEquals(List.of("Bell", "Alto"), names(bank, "a.bnk"));
    assertEquals("Alto", asFurnace(bank, "a.bnk").get(0).name());
  }

  @Test
  void readsTheDrumsOfAVersion3GybBank() {
    byte[] melodic = bytes(1, 0, 39, 0, Fixtures.gybVoice(), 0, 4, "Bass");
    byte[] drums = bytes(1, 0, 42, 0, Fixtures.gybVoice(), 1, 2, 4, 7, 4, "Toms");
    byte[] bank = bytes(26, 12, 3, 0, int32(101), int32(16), int32(101), melodic, drums);
    assertEquals(List.of("Bass", "Toms"), names(bank, "a.gyb"));
    assertTrue(FurnaceImport.read(bank, "a.gyb").warnings().get(0).contains("a chord"));
    assertEquals(1, asFurnace(bank, "a.gyb").size());
  }

  @Test
  void decodesJapaneseNames() {
    assertEquals(List.of("琴"), names(Fixtures.ff(bytes(0x8B, 0xD5)), "a.ff"));
  }

  @Test
  void convertsTheArpeggioOfADefleMaskInstrument() {
    byte[] file = bytes(11, 6, 0, 1, int32(31), 255, 1, int32(19), 0, 0, 0, 0);
    Instrument instrument = Fixtures.first(file, "a.dmp");
    assertEquals(InstrumentType.FDS, instrument.type());
    assertEquals(Macro.sequence(7).withLoop(0), instrument.macro(MacroTarget.ARPEGGIO));
    assertEquals(19, asFurnace(file, "a.dmp").get(0).macro(MacroTarget.ARPEGGIO).value(0));
  }

  @Test
  void readsBothLayoutsOfAWavetable() {
    byte[] wide = bytes(int32(2), 255, 1, 63, int32(5), int32(63));
    assertEquals(
        List.of(new WavetableFile(232, Wavetable.of(63, 5, 63))),
        FurnaceImport.read(wide, "a.dmw").files());
    assertEquals(
        List.of(new WavetableFile(232, Wavetable.of(15, 0, 5, 10, 15))),
        FurnaceImport.read(Fixtures.of(ForeignFormat.DMW), "A.DMW").files());
  }
}
