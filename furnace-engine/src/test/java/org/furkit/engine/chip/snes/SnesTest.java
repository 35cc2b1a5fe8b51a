package org.furkit.engine.chip.snes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SampleMap;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.SnesPatch;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.furkit.engine.testing.Write;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnesTest {
  private static final int KEY_ON = 0x4C;
  private static final int KEY_OFF = 0x5C;
  private static final int DIRECTORY = Bus.MEMORY + 0x200;
  private static final int WAVES = 0x220;
  private static final int SAMPLES = 0x6A0;

  private static Tune snes(Sample sample) {
    return Tune.on(ChipType.SNES).flag("antiClick", false).sample(sample);
  }

  private static Tune snes() {
    return snes(Kit.sample(64));
  }

  private static Instrument released(SnesPatch.SustainMode mode) {
    SnesPatch patch = new SnesPatch(true, 1, 2, 3, 20, 4, mode, SnesPatch.GainMode.DIRECT, 0);
    return Instrument.builder(InstrumentType.SNES).snes(patch).build();
  }

  private static Take dsp(Tune tune) {
    return tune.play().only(write -> write.register() < Bus.MEMORY);
  }

  /** The start and loop address in the first voice's entry of the directory. */
  private static List<Integer> entry(Take take) {
    return List.of(
        take.word(0, DIRECTORY + 1, DIRECTORY), take.word(0, DIRECTORY + 3, DIRECTORY + 2));
  }

  @Test
  void noteIsKeyedOffSetUpAndKeyedOn() {
    Take take = dsp(snes().rows(1, "", "C-4 .. 40", "OFF"));
    assertEquals("12=30 13=04 5C=02 15=FF 16=E0 5C=00 10=40 11=40 4C=02", take.writes(1));
    assertEquals("5C=02 5C=00", take.writes(2));
  }

  @Test
  void theOldNoteFadesForTwoMillisecondsFirst() {
    Take take = dsp(snes().flag("antiClick", true).rows(0, "", "C-4"));
    assertTrue(take.writes(1).startsWith("02=30 03=04 05=00 07=9F 5C=01 05=FF"), take.writes(1));
    List<Write> keys = take.only(write -> write.register() == KEY_ON).writes();
    assertEquals(Take.SAMPLES_PER_TICK + 88 + 11 + 11, keys.get(0).time());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "08F0, 00=7F 01=00",
    "1101, 3D=01",
    "1201, 4D=01",
    "1301, 2D=01",
    "1410, 00=81 01=7F",
    "1501, 05=00 07=7F",
    "1503, 05=00 07=BF",
    "1505 1604, 05=00 07=E4",
    "1604, ''",
    "1A10, ''",
    "1D11, 6C=31",
    "1E40, 0C=40 1C=7F",
    "1F40, 0C=7F 1C=40",
    "2003, 05=F3 06=E0",
    "2102, 05=AF 06=E0",
    "2201, 05=FF 06=20",
    "2315, 05=FF 06=F5"
  })
  void effects(String effect, String writes) {
    assertEquals(writes, dsp(snes().rows(0, "C-4", "... .. .. " + effect)).writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1903, 0x7D, 3",
    "1903, 0x6D, 0xE0",
    "1A10, 0x2C, 0x10",
    "1B90, 0x3C, 0x90",
    "1C20, 0x0D, 0x20",
    "3733, 0x7F, 0x33",
    "1800, 0x6C, 0x20",
    "1800, 0x2C, 0"
  })
  void echoEffects(String effect, int register, int value) {
    Tune tune = snes().flag("echo", true).rows(0, "", "... .. .. " + effect);
    assertEquals(value, tune.play().value(1, register));
  }

  @Test
  void theEchoBufferIsPlacedBeforeItIsWritten() {
    Tune tune = snes().flag("echo", true).flag("echoDelay", 2).flag("echoMask", 5);
    String writes = tune.flag("echoFeedback", -2).flag("echoFilter1", 9).play().writes(0);
    String echo = "6D=E8 7D=02 0D=FE 2C=7F 3C=7F 0F=7F 1F=09 2F=00 3F=00 4F=00 5F=00 6F=00 7F=00";
    assertTrue(writes.contains(echo + " 6C=00 3D=00 2D=00 4D=05"), writes);
    assertEquals(writes.indexOf("6C="), writes.lastIndexOf("6C="));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "VOLUME, 32, 0x00, 32",
    "DUTY, 5, 0x6C, 0x25",
    "PAN_LEFT, 9, 0x00, 9",
    "PAN_RIGHT, 9, 0x01, 9",
    "EX1, 1, 0x3D, 1",
    "EX1, 2, 0x4D, 1",
    "EX1, 4, 0x2D, 1",
    "EX1, 8, 0x01, 0x81",
    "EX1, 16, 0x00, 0x81",
    "EX2, 0x45, 0x07, 0x45",
    "EX2, 0xC5, 0x07, 0xC5"
  })
  void macros(MacroTarget target, int step, int register, int value) {
    Tune tune = snes().rows(0, "C-4 00 .. 1501").macro(target, step);
    assertEquals(value, tune.play().value(0, register));
  }

  @Test
  void flagsCutEachSide() {
    Take take = snes().flag("volScaleL", 27).rows(0, "C-4").play();
    assertEquals(100 << 8 | 127, take.word(0, 0, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "DIRECT, 0x74, 5C=01 5C=00",
    "LINEAR, 0x64, 07=94 05=00",
    "EXPONENTIAL, 0x64, 07=B4 05=00",
    "DELAYED, 0x64, 06=74"
  })
  void sustainModes(SnesPatch.SustainMode mode, int held, String release) {
    Take take = dsp(snes().instrument(released(mode)).rows(0, "C-4 00", "OFF"));
    assertEquals(0xA1 << 8 | held, take.word(0, 5, 6));
    assertEquals(release, take.writes(1));
  }

  @Test
  void anOffsetStrikesTheSampleAgainFromItsBlock() {
    Take take = snes().rows(0, "C-4", "... .. .. 9025").play();
    assertEquals(SAMPLES + 2 * 9, take.word(1, DIRECTORY + 1, DIRECTORY));
    assertEquals(List.of(1, 0), take.written(1, KEY_OFF));
    assertEquals(List.of(1), take.written(1, KEY_ON));
  }

  @Test
  void anEncodedLoopGoesOnAfterItsFirstBlock() {
    Take take = snes(Kit.sample(64).withLoop(Sample.Loop.of(16, 64))).rows(0, "C-4").play();
    Bytes memory = take.memories().get(0).data();
    assertEquals(SAMPLES + 5 * 9, memory.size());
    assertEquals(3, memory.get(SAMPLES + 4 * 9) & 3);
    assertEquals(List.of(SAMPLES, SAMPLES + 2 * 9), entry(take));
  }

  @Test
  void aSampleStoredAsBrrGetsItsEndAndLoop() {
    Sample brr = Sample.of("", 8363, SampleDepth.BRR, 32, Bytes.of(new byte[18]));
    Take take = snes(brr.withLoop(Sample.Loop.of(16, 32))).rows(0, "C-4").play();
    assertEquals(3, take.memories().get(0).data().get(SAMPLES + 9));
    assertEquals(List.of(SAMPLES, SAMPLES + 9), entry(take));
  }

  @Test
  void aSampleIsCutAtTheEchoBufferWithAWarning() {
    Sample brr = Sample.of("", 8363, SampleDepth.BRR, 64_000, Bytes.of(new byte[36_000]));
    Take take = snes(brr).flag("echoDelay", 15).play();
    Bytes memory = take.memories().get(0).data();
    assertEquals(SAMPLES + (0x8000 - SAMPLES) / 9 * 9, memory.size());
    assertEquals(1, memory.get(memory.size() - 9));
    assertEquals(
        List.of(
            "chip 1 (SNES): sample 0 does not fit in the audio RAM: it needs 36000 bytes, and 31072"
                + " of 32768 are free"),
        take.warnings());
  }

  @Test
  void aMissingSampleIsALoopOfSilence() {
    Take take = snes().instrument(Kit.sampler(7)).rows(0, "C-4 00").play();
    assertEquals(List.of(WAVES, WAVES), entry(take));
    assertEquals(0xB3 << 8, take.word(0, Bus.MEMORY + WAVES, Bus.MEMORY + WAVES + 1));
  }

  @Test
  void aWavetableBecomesBrrAndIsTunedToItsWidth() {
    SamplePatch wave = new SamplePatch(0, false, true, 63, SampleMap.NONE);
    Tune tune = snes().wavetable(Kit.square()).wavetable(Kit.saw());
    Take take =
        tune.instrument(Kit.sampler(InstrumentType.SNES, wave))
            .rows(0, "C-4 00", "... .. .. 1001")
            .play();
    int first = Bus.MEMORY + WAVES;

    assertEquals(List.of(WAVES, WAVES), entry(take));
    assertEquals(2 * 0x430, take.word(0, 3, 2));
    assertEquals(0xB077, take.word(0, first, first + 1));
    assertEquals(0xB388, take.word(0, first + 27, first + 28));
    assertEquals(0xB088, take.word(1, first, first + 1));
    assertEquals(List.of(), take.written(1, KEY_ON));
  }
}
