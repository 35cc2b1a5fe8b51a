package org.furkit.engine.chip.lynx;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LynxTest {
  @Test
  void noteLoadsTheShiftRegisterAndStartsTheTimer() {
    Take take = lynx().rows(1, "", "A-4 .. 40", "OFF").play();
    assertEquals("28=40 2B=00 2F=00 2D=1A 2C=47", take.writes(1));
    assertEquals("28=00 2D=00", take.writes(2));
  }

  @Test
  void effectsLoadTheShiftRegisterAndPan() {
    assertEquals(
        "40=F3 23=BC 27=A0 25=1A 24=47",
        lynx().rows(0, "A-4", "... .. .. 3ABC 08F3").play().writes(1));
  }

  @Test
  void dutyMacroSpreadsItsTapsOverTwoRegisters() {
    assertEquals(
        "21=C1 25=BA", lynx().rows(0, "A-4 00").macro(MacroTarget.DUTY, 0, 0x3C1).play().writes(1));
  }

  @Test
  void tunedChipKeepsThePitchOfALongerWaveform() {
    Take take = lynx().flag("tuned", true).rows(0, "A-4 00").macro(MacroTarget.DUTY, 1, 2).play();
    assertEquals("21=02 25=1B 24=47", take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 2", "9, 15", "64, 16", "265, 438", "511, 744"})
  void cycleLengthFollowsFromTheTaps(int duty, int steps) {
    assertEquals(steps, Taps.cycleLength(duty));
  }

  @Test
  void sampleIsScaledByTheVolumeAsPlainWrites() {
    Tune tune =
        lynx().instrument(Instrument.builder(InstrumentType.SAMPLE).build()).rows(0, "C-4 00 40");
    tune.sample(Sample.ofPcm8("", 8363, (byte) 100, (byte) 20)).rendered();
    assertEquals(List.of(50, 10), tune.play().written(0, 0x22));
  }

  @Test
  void sampleTakesTheOutputFromTheToneAndGivesItBack() {
    Take take = sampled().rows(0, "A-4 01", "C-4 00", "C-5", "A-4 01").play();
    assertEquals("21=00 25=18 24=00 20=7F", take.writes(1));
    assertEquals("20=7F", take.writes(2));
    assertEquals("21=00 25=1A 24=47 20=7F 23=00 27=00 25=1A 24=47", take.writes(3));
  }

  @Test
  void retriggerStartsASampleAgainButNotATone() {
    Take sample = sampled().rows(0, "C-4 00", "... .. .. 0C01").play();
    assertEquals("play 100, rate 8372", sample.feeds(1));
    assertEquals("20=7F", lynx().rows(0, "A-4", "... .. .. 0C01").play().writes(1));
  }

  @Test
  void sampleFollowsALegatoAndEndsWithTheNote() {
    Take take = sampled().rows(0, "C-4 00", "C-5 .. .. EA01", "OFF").play();
    assertEquals("rate 16744", take.feeds(1));
    assertEquals("stop", take.feeds(2));
  }

  private static Tune sampled() {
    return lynx().sample(Kit.sample(100)).instrument(Kit.sampler(0)).instrument(Instrument.DEFAULT);
  }

  private static Tune lynx() {
    return Tune.on(ChipType.LYNX);
  }
}
