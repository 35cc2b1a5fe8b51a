package org.furkit.engine.chip.pcm;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PcmChipsTest {
  private static final Sample SHORT = Sample.ofPcm8("hit", 8363, new byte[300]);
  private static final Sample LOOPED = SHORT.withLoop(Sample.Loop.of(100, 200));

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "SEGAPCM, 02=7F 03=7F 07=44 86=03 07=44 86=03 84=38 85=02 06=02 04=9C 05=02 86=00, 86=03 07=44",
    "RF5C68,  07=C0 02=37 03=03 08=FF 06=02 04=64 05=02 00=FF 08=FE,                   08=FF",
    "GA20,    05=FF 04=95 05=00 06=00 00=13 01=00 02=25 03=00 05=FF 06=02,             05=FF 05=00 06=00",
    "K053260, 08=54 09=0E 28=00 2A=00 0A=2C 0B=01 0C=2D 0D=01 0E=00 0F=7F 2A=01 28=01, 28=00 2A=00",
    "QSOUND,  02=591 06=FF0 78=8000 05=8204 04=64 01=813C 03=8000,                06=00 02=00",
  })
  void noteStartsTheLoopedSampleAndNoteOffStopsIt(ChipType chip, String start, String stop) {
    Take take = on(chip).rows(0, "", "C-4 01", "OFF").play();
    assertEquals(start, take.writes(1));
    assertEquals(stop, take.writes(2));
  }

  @Test
  void ymz280bWritesItsAddressesBeforeTheKey() {
    Take take = on(ChipType.YMZ280B).rows(0, "", "C-4 01").play();
    assertEquals(List.of(0x50, 0xD0), take.written(1, 0x01));
    assertEquals(
        List.of(300, 400, 500, 600),
        List.of(
            take.word(1, 0x40, 0x60),
            take.word(1, 0x41, 0x61),
            take.word(1, 0x42, 0x62),
            take.word(1, 0x43, 0x63)));
    assertTrue(take.writes(1).endsWith("01=D0"));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"C140, 302, 403, 503", "C219, 152, 202, 252"})
  void namcoChipsCountAddressesInWords(ChipType chip, int start, int loop, int end) {
    Take take = on(chip).rows(0, "C-4 01").play();
    assertEquals(
        List.of(start, loop, end),
        List.of(take.word(0, 6, 7), take.word(0, 10, 11), take.word(0, 8, 9)));
    assertEquals(0x90, take.value(0, 5));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "SEGAPCM, 8140, 0x02, 0x20",
    "SEGAPCM, 9010, 0x84, 0xE4",
    "RF5C68, 08F3, 0x01, 0x3F",
    "YMZ280B, 80FF, 0x03, 0x0F",
    "YMZ280B, 9010, 0x60, 0x10",
    "GA20, 9020, 0x00, 0x02",
    "K053260, 8000, 0x2C, 0x21",
    "K053260, DF01, 0x28, 0x11",
    "C140, 8280, 0x00, 0x80",
    "C219, 1101, 0x05, 0x94",
    "C219, 1211, 0x05, 0xC8",
    "QSOUND, 1002, 0x93, 0x80",
    "QSOUND, 1102, 0xBA, 0x100",
    "QSOUND, 1200, 0x80, 0x150",
    "QSOUND, 3100, 0xD9, 0x65A",
    "QSOUND, 80FF, 0x80, 0x130"
  })
  void effects(ChipType chip, String effect, int register, int value) {
    assertEquals(value, on(chip).rows(0, "C-4 00 .. " + effect).play().value(0, register));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "SEGAPCM, VOLUME, 32, 0x02, 63", "RF5C68, VOLUME, 32, 0x00, 127", "GA20, VOLUME, 32, 0x05, 127",
    "QSOUND, VOLUME, 32, 0x06, 2032", "C140, PAN_LEFT, 64, 0x01, 128",
        "K053260, PAN_LEFT, -2, 0x2C, 0x22",
    "YMZ280B, PAN_LEFT, -16, 0x03, 1", "C219, DUTY, 2, 0x05, 0xD0"
  })
  void macrosOfAGenericSample(
      ChipType chip, MacroTarget target, int step, int register, int value) {
    assertEquals(value, on(chip).rows(0, "C-4 01").macro(target, step).play().value(0, register));
  }

  @Test
  void c219NoteInAnotherBankEndsOnlyItsGroupsNotes() {
    int firstGroupsBank = 0x1F7;
    int keyOn = 0x80;
    Take take =
        Tune.on(ChipType.C219)
            .sample(Kit.sample(100_000))
            .sample(Kit.sample(100_000))
            .instrument(playing(0))
            .instrument(playing(1))
            .rows(0, "C-4 00")
            .rows(1, "", "C-4 01")
            .rows(4, "C-4 00")
            .play();
    assertEquals(List.of(0, 1), take.values(2, firstGroupsBank));
    assertEquals(0, take.value(2, 0x05));
    assertEquals(keyOn, take.value(2, 0x45));
  }

  @Test
  void qsoundClearsTheEchoOfAnEarlierSong() {
    assertEquals(List.of(0), on(ChipType.QSOUND).play().written(0, 0xC9));
  }

  @Test
  void phaseResetStartsTheSampleAgain() {
    Take take = on(ChipType.GA20).rows(0, "C-4 01").macro(MacroTarget.PHASE_RESET, 0, 0, 1).play();
    assertEquals(List.of(), take.written(1, 6));
    assertEquals(List.of(0, 2), take.written(2, 6));
  }

  @Test
  void segaPcmFrequencyCanBeSetOutright() {
    assertEquals(
        "07=33", on(ChipType.SEGAPCM).rows(0, "C-4 00", "... .. .. 2033").play().writes(1));
  }

  @Test
  void oldSegaPcmSongsLetVolumeAndPanningOverwriteEachOther() {
    Tune tune = on(ChipType.SEGAPCM).rows(0, "C-4 00 20 8140");
    assertEquals(0x08, tune.play().value(0, 0x02));
    assertEquals(0x20, tune.compat(CompatFlag.NEW_SEGA_PCM, false).play().value(0, 0x02));
  }

  @Test
  void segaPcmPlaysOtherInstrumentsFromTheSampleBank() {
    assertEquals(0x0238, on(ChipType.SEGAPCM).rows(0, "C#4").play().word(0, 0x85, 0x84));
  }

  @Test
  void c140WiresItsBankAsTheBoardDoes() {
    Tune tune = Tune.on(ChipType.C140).instrument(playing(8)).rows(0, "C-4 00");
    for (int i = 0; i <= 8; i++) {
      tune.sample(Sample.ofPcm8("", 8363, new byte[60_000]));
    }
    assertEquals(0x20, tune.play().value(0, 4));
    assertEquals(0x10, tune.flag("bankType", 1).play().value(0, 4));
  }

  @Test
  void namesASampleThatDoesNotFit() {
    Take take = on(ChipType.RF5C68).sample(Sample.ofPcm8("pad", 8363, new byte[70_000])).play();
    assertEquals(
        List.of(
            "chip 1 (Ricoh RF5C68): sample 2 \"pad\" does not fit in the RAM: it needs 70032 bytes, and 64768 of 65536 are free"),
        take.warnings());
  }

  @Test
  void namesASampleThatTheYmz280bCannotPlay() {
    Sample vox = Sample.of("", 8363, SampleDepth.VOX, 4, Bytes.of(new byte[2]));
    Take take =
        Tune.on(ChipType.YMZ280B).sample(vox).instrument(playing(0)).rows(0, "C-4 00").play();
    assertTrue(take.warnings().get(0).contains("sample 0 is silent"), take.warnings().toString());
  }

  /** Instrument 00 plays a plain sample, and 01 a looped one. */
  private static Tune on(ChipType chip) {
    return Tune.on(chip).sample(SHORT).sample(LOOPED).instrument(playing(0)).instrument(playing(1));
  }

  private static Instrument playing(int sample) {
    return Instrument.builder(InstrumentType.SAMPLE)
        .sample(Instrument.DEFAULT.sample().withSample(sample))
        .build();
  }
}
