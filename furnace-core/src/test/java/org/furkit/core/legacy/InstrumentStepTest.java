package org.furkit.core.legacy;

import static org.furkit.core.model.MacroTarget.ALGORITHM;
import static org.furkit.core.model.MacroTarget.ARPEGGIO;
import static org.furkit.core.model.MacroTarget.DUTY;
import static org.furkit.core.model.MacroTarget.EX3;
import static org.furkit.core.model.MacroTarget.EX4;
import static org.furkit.core.model.MacroTarget.VOLUME;
import static org.furkit.core.model.MacroTarget.WAVE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.UpgradeStep;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.InstrumentBlock;
import org.furkit.core.format.ReadLog;
import org.furkit.core.model.C64Patch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.reader.AssetReader;
import org.junit.jupiter.api.Test;

/** Each step is tried in the last format that needs it, and in the first that does not. */
class InstrumentStepTest {
  private final ReadLog log = new ReadLog();

  @Test
  void centersArpeggios() {
    Instrument old = with(InstrumentType.SN76489, ARPEGGIO, 12, 19).build();
    assertValues(read(old, 30).macro(ARPEGGIO), 0, 7);
    assertValues(read(old, 31).macro(ARPEGGIO), 12, 19);
    assertEquals(
        List.of("old-instruments", "center-arpeggio"),
        log.steps().stream().map(UpgradeStep::name).toList());
  }

  @Test
  void centersRelativeC64Macros() {
    Instrument old =
        with(InstrumentType.C64, DUTY, 12, 14).macro(VOLUME, Macro.sequence(20)).build();
    assertValues(read(old, 86).macro(DUTY), 0, 2);
    assertValues(read(old, 87).macro(DUTY), 12, 14);
    assertValues(
        read(new OldInstrumentWriter(old, 86).volumeIsCutoff(true).toBytes(), 86).macro(ALGORITHM),
        -2);
  }

  @Test
  void shiftsAyWavesInBothLayouts() {
    Instrument old = with(InstrumentType.AY8930, WAVE, 0, 2).build();
    assertValues(read(old, 100).macro(WAVE), 1, 3);
    assertValues(read(old, 192).macro(WAVE), 1, 3);
    assertValues(read(old, 193).macro(WAVE), 0, 2);
  }

  @Test
  void takesTheTypeFromTheEditorsHeights() {
    assertEquals(InstrumentType.PC_ENGINE, typeByHeights(16, 31, 3));
    assertEquals(InstrumentType.AY, typeByHeights(16, 31, 31));
    assertEquals(InstrumentType.SN76489, typeByHeights(16, 15, 3));
    assertEquals(InstrumentType.SN76489, typeByHeights(17, 31, 31));
  }

  @Test
  void dropsPcEngineNoise() {
    Instrument old = with(InstrumentType.PC_ENGINE, DUTY, 1).build();
    assertValues(read(old, 62).macro(DUTY));
    assertValues(read(old, 63).macro(DUTY), 1);
  }

  @Test
  void dropsOpllWaves() {
    Instrument old = with(InstrumentType.OPLL, WAVE, 5).build();
    assertValues(read(old, 69).macro(WAVE));
    assertValues(read(old, 70).macro(WAVE), 5);
  }

  @Test
  void resetsTheNotesOfSampleMaps() {
    SamplePatch kit =
        SamplePatch.DEFAULT.withMap(SampleMap.NONE.with(40, SampleMap.Entry.of(3, 7)));
    Instrument old = Instrument.builder(InstrumentType.SAMPLE).sample(kit).build();
    assertEquals(SampleMap.Entry.of(3, 40), read(old, 151).sample().map().entry(40));
    assertEquals(SampleMap.Entry.of(3, 7), read(old, 152).sample().map().entry(40));
  }

  @Test
  void marksFixedArpeggiosAndEndsThemOnThePlayedNote() {
    Macro fixed = Macro.sequence(48).withMode(1);
    Instrument.Builder old = Instrument.builder(InstrumentType.NES);
    assertEquals(
        Macro.sequence(Macro.FIXED_NOTE | 48, 0),
        read(old.macro(ARPEGGIO, fixed).build(), 111).macro(ARPEGGIO));
    assertEquals(fixed, read(old.build(), 112).macro(ARPEGGIO));
    assertValues(
        read(old.macro(ARPEGGIO, fixed.withLoop(0)).build(), 111).macro(ARPEGGIO),
        Macro.FIXED_NOTE | 48);
  }

  @Test
  void invertsLevelsButNotTheRatesOfAnEnvelope() {
    OperatorParameter level = OperatorParameter.TOTAL_LEVEL;
    Instrument old =
        Instrument.builder(InstrumentType.OPN)
            .operatorMacro(0, level, Macro.sequence(127, 100))
            .operatorMacro(3, level, Macro.of(new Macro.Adsr(0, 120, 9, 0, 8, 7, 0, 0, 6)))
            .build();
    assertValues(read(old, 166).operatorMacro(0, level), 0, 27);
    assertEquals(
        new Macro.Adsr(127, 7, 9, 0, 8, 7, 0, 0, 6), read(old, 166).operatorMacro(3, level).adsr());
    assertEquals(old, read(old, 167));
  }

  @Test
  void movesC64CutoffOutOfTheVolumeMacro() {
    C64Patch.Filter absolute =
        new C64Patch.Filter(true, false, 0, true, 0, true, false, false, false);
    Instrument.Builder old = with(InstrumentType.C64, VOLUME, 5);
    assertValues(readAsCutoff(old).macro(ALGORITHM), -5);
    assertValues(readAsCutoff(old).macro(VOLUME));
    assertValues(readAsCutoff(old.c64(C64Patch.DEFAULT.withFilter(absolute))).macro(ALGORITHM), 5);
    assertValues(read(old.build(), 126).macro(VOLUME), 5);
  }

  @Test
  void mergesC64SpecialMacros() {
    Instrument test = with(InstrumentType.C64, EX4, 1, 0).build();
    assertValues(read(test, 186).macro(EX4), 9, 1);
    assertValues(read(test, 187).macro(EX4), 1, 0);
    Instrument merged = read(with(InstrumentType.C64, EX3, 0, 1, 2).build(), 186);
    assertValues(merged.macro(EX4), 1, 3, 5);
    assertValues(merged.macro(EX3));
  }

  private static Instrument.Builder with(InstrumentType type, MacroTarget target, int... values) {
    return Instrument.builder(type).macro(target, Macro.sequence(values));
  }

  private InstrumentType typeByHeights(int version, int volume, int duty) {
    Instrument standard = Instrument.builder(InstrumentType.SN76489).build();
    return read(new OldInstrumentWriter(standard, version).heights(volume, duty).toBytes(), version)
        .type();
  }

  private Instrument readAsCutoff(Instrument.Builder old) {
    return read(new OldInstrumentWriter(old.build(), 126).volumeIsCutoff(true).toBytes(), 126);
  }

  private Instrument read(Instrument instrument, int version) {
    if (version < 127) {
      return read(new OldInstrumentWriter(instrument, version).toBytes(), version);
    }
    BlockWriter out = new BlockWriter();
    InstrumentBlock.write(out, instrument, version);
    return read(out.toByteArray(), version);
  }

  private Instrument read(byte[] block, int version) {
    return new AssetReader(version, log).instrument(BlockReader.of(block, "file"));
  }

  private static void assertValues(Macro macro, int... values) {
    assertEquals(Ints.of(values), macro.values());
  }
}
