package org.furkit.engine.chip.vera;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VeraTest {
  private static final int PCM = 16;

  private static Tune vera() {
    return Tune.on(ChipType.VERA);
  }

  private static Tune pcm(Sample sample, String... rows) {
    return vera().sample(sample).instrument(Kit.sampler(0)).rows(PCM, rows);
  }

  @Test
  void noteIsAVolumeAndAFrequency() {
    Take take = vera().rows(15, "", "A-4 .. 30", "OFF").play();
    assertEquals("3E=F0 3C=9D 3D=04", take.writes(1));
    assertEquals("3E=C0", take.writes(2));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"2002, 03=80", "2215, 03=15", "2003 2201, 03=C0 03=C1", "08F0, 02=7F", "0800, 02=3F"})
  void effects(String effect, String writes) {
    assertEquals(writes, vera().rows(0, "A-4", "... .. .. " + effect).play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "VOLUME, 60, 2, 0xED",
    "VOLUME, 2, 2, 0xC0",
    "DUTY, 9, 3, 0x09",
    "WAVE, 1, 3, 0x40",
    "PAN_LEFT, 2, 2, 0x70"
  })
  void macros(MacroTarget target, int step, int register, int value) {
    assertEquals(value, vera().rows(0, "A-4 00 30").macro(target, step).play().value(0, register));
  }

  @Test
  void anyChannelSendsSyncEvents() {
    Take take = vera().rows(3, "... .. .. EE07").rows(PCM, "... .. .. EE09").play();
    assertEquals(List.of(7, 9), take.written(0, Bus.SYNC));
  }

  @Test
  void sampleFlushesTheQueueAndSetsItsRate() {
    Take take = pcm(Kit.sample(100), "", "C-4 00 0C", "... .. 03", "OFF").play();
    assertEquals("40=9C 41=16", take.writes(1));
    assertEquals("play 100, rate 8392", take.feeds(1));
    assertEquals("40=13", take.writes(2));
    assertEquals("40=80 41=00", take.writes(3));
  }

  @Test
  void wideSampleIsTunedAndHeldToTheChipsRate() {
    Take take = pcm(Sample.ofPcm16("", 2 * 8363, new short[9]), "", "C-4 00", "C-7").play();
    assertEquals("40=BF 41=2C", take.writes(1));
    assertEquals(0x80, take.value(2, 0x41));
  }

  @Test
  void sampleHasAVolumeMacroUpTo64AndNoPitchMacro() {
    Tune tune = pcm(Kit.sample(100), "C-4 00");
    Take take = tune.macro(MacroTarget.VOLUME, 64, 40).macro(MacroTarget.PITCH, 0, 900).play();
    assertEquals("40=1A", take.writes(1));
  }

  @Test
  void offsetHoldsForOneNote() {
    Take take = pcm(Kit.sample(100), "", "C-4 00 .. 9020", "C-4").play();
    assertEquals("seek 32, play 100, rate 8392", take.feeds(1));
    assertEquals("play 100, rate 8392", take.feeds(2));
  }

  @Test
  void sampleOfAnotherDepthIsSilentWithAWarning() {
    Take take =
        pcm(Sample.of("", 8363, SampleDepth.BRR, 16, Bytes.of(new byte[9])), "", "C-4 00").play();
    assertTrue(take.feeds(1).startsWith("stop"), take.feeds(1));
    assertEquals(
        List.of("chip 1 (VERA): sample 0 is silent: VERA plays only PCM of 8 or 16 bits"),
        take.warnings());
  }
}
