package org.furkit.engine.chip.ay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Sample;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.furkit.engine.testing.Write;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ay8910Test {
  private static final Instrument SAMPLED = Instrument.builder(InstrumentType.SAMPLE).build();

  @Test
  void noteSetsPeriodMixerAndLevel() {
    Take take = ay().rows(1, "", "A-4 .. 0C", "OFF").play();
    assertEquals("02=FE 03=00 07=3D 09=0C", take.writes(1));
    assertEquals("07=3F 09=00", take.writes(2));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "2001, 07=37",
    "2103, 06=1C",
    "22A1, 08=1F 0D=0A",
    "2334, 0B=34 0C=00",
    "2412, 0B=00 0C=12",
    "2608, 0B=01 0C=00",
    "2302 2510, 0B=02 0C=00 0B=01 0C=00 0B=00 0C=00",
    "2912, 0B=1F 0C=00",
    "2E55, 07=7E 0E=55 07=7E",
    "2F66, 07=BE 0F=66 07=BE"
  })
  void effects(String effects, String writes) {
    assertEquals(writes, ay().rows(0, "A-4", "... .. .. " + effects).play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "VOLUME, 15, 9, 08=09",
    "DUTY, 0, 1, 06=1E",
    "WAVE, 1, 6, 07=37 08=1F",
    "EX2, 8, 12, 0D=0C",
    "EX3, 1, 2, 0B=07 0C=00",
    "ALGORITHM, 1, 2, 0B=1F 0C=00",
    "EX4, 0, 291, 00=23 01=01",
    "EX5, 0, 258, 0B=02 0C=01",
    "PHASE_RESET, 0, 1, 08=0F"
  })
  void macros(MacroTarget target, int first, int second, String writes) {
    assertEquals(writes, ay().rows(0, "A-4 00").macro(target, first, second).play().writes(1));
  }

  @Test
  void halvedClockHalvesThePeriod() {
    assertEquals(0x7F, ay().flag("chipType", 2).rows(0, "A-4").play().value(0, 0));
    assertEquals(
        0x7F, ay().flag("chipType", 1).flag("halfClock", true).rows(0, "A-4").play().value(0, 0));
  }

  @Test
  void ay8914HasItsRegistersInAnotherOrder() {
    assertEquals(
        "01=FE 05=00 08=3D 0C=0F", ay().flag("chipType", 3).rows(1, "", "A-4").play().writes(1));
  }

  @Test
  void sampleIsPlayedAsLevels() {
    List<Integer> levels =
        withSample().rendered().play().writes().stream()
            .filter(write -> write.time() > 0 && write.time() < Take.SAMPLES_PER_TICK)
            .map(Write::value)
            .toList();
    assertEquals(List.of(15, 12, 0), levels);
  }

  @Test
  void phaseResetPlaysTheSampleAgain() {
    Tune tune = ay().instrument(SAMPLED).sample(Kit.sample(1000)).rows(0, "C-4 00");
    Take take = tune.macro(MacroTarget.PHASE_RESET, 0, 0, 1).rendered().play();
    Take betweenTicks = take.only(write -> write.time() % Take.SAMPLES_PER_TICK != 0);
    assertEquals(List.of(12, 13, 14, 15), betweenTicks.written(0, 8).subList(0, 4));
    assertEquals(List.of(13, 14, 15), betweenTicks.written(2, 8).subList(0, 3));
  }

  @Test
  void sampleThatIsNotRenderedIsFedToTheVolume() {
    assertEquals("play 4, rate 8363", withSample().play().feeds(0));
  }

  @Test
  void oldSongsPlayASampleInstrumentAsATone() {
    assertEquals(
        0x3E, withSample().compat(CompatFlag.DISABLE_SAMPLE_MACRO, true).play().value(0, 7));
  }

  @Test
  void timerChopsTheLevelAtTheNotesPitch() {
    Take take = withTimer(1).rendered().macro(MacroTarget.AMS, 4).play();
    List<Integer> levels =
        take.only(write -> write.time() % Take.SAMPLES_PER_TICK != 0).written(1, 8);
    assertEquals(List.of(4, 15), levels.stream().distinct().sorted().toList());
    assertEquals(880 / 60.0, levels.size(), 1);
  }

  @Test
  void aTickStartsWithTheFirstAndLastLevelsOfTheOneBefore() {
    Take take = withTimer(1).rendered().macro(MacroTarget.AMS, 4).play();
    List<Integer> before =
        take.only(write -> write.time() % Take.SAMPLES_PER_TICK != 0).written(1, 8);
    assertEquals(
        List.of(before.get(0), before.get(before.size() - 1)),
        take.only(write -> write.time() == 2 * Take.SAMPLES_PER_TICK).written(2, 8));
  }

  @Test
  void timerRestartsTheEnvelope() {
    assertEquals(
        List.of(8),
        withTimer(2).rendered().macro(MacroTarget.EX2, 8).play().written(1, 0x0D).stream()
            .distinct()
            .toList());
  }

  private static Tune withSample() {
    Sample sample = Sample.ofPcm8("", 8363, (byte) 127, (byte) 0, (byte) -128, (byte) -128);
    return ay().instrument(SAMPLED).sample(sample).rows(0, "C-4 00");
  }

  private static Tune withTimer(int effect) {
    return ay().rows(0, "A-4 00").macro(MacroTarget.EX6, effect);
  }

  private static Tune ay() {
    return Tune.on(ChipType.AY8910);
  }
}
