package org.furkit.engine.chip.opn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.LoopMode;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.furkit.engine.testing.Write;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default patch has algorithm 0, feedback 4, and the levels 2A, 30, 12 and 02. */
class FmChannelTest {
  @Test
  void noteLoadsThePatchAndPitchBeforeTheKey() {
    assertEquals(
        "30=25 34=21 38=71 3C=71 40=2A 44=30 48=12 4C=02 50=1F 54=1F 58=1F 5C=1F"
            + " 60=08 64=04 68=0A 6C=09 70=00 74=00 78=00 7C=00 80=F3 84=B1 88=F4 8C=F9"
            + " 90=00 94=00 98=00 9C=00 B0=20 B4=C0 28=00 A4=24 A0=3B 28=F0",
        opn2().rows(0, "", "A-4").play().writes(1));
  }

  @Test
  void laterChannelsAreOnTheSecondPort() {
    Take take = opn2().rows(4, "C-4", "A-4 .. 70", "OFF").play();
    assertEquals("14D=11 28=05 1A5=24 1A1=3B 28=F5", take.writes(1));
    assertEquals("28=05", take.writes(2));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1013, 22=0B",
    "1107, B0=38",
    "1205, 40=05",
    "1305, 48=05",
    "1405, 44=05",
    "1505, 4C=05",
    "1629, 38=79",
    "1609, ''",
    "1910, 50=10 54=10 58=10 5C=10",
    "1B10, 58=10",
    "5031, 64=84",
    "5051, ''",
    "5112, 80=23",
    "5207, 80=F7 84=B7 88=F7 8C=F7",
    "5343, 3C=01",
    "5302, 30=45 34=41 38=41 3C=41",
    "5412, 50=9F",
    "5513, 90=0B",
    "5603, 60=03 64=03 68=03 6C=03",
    "5A03, 6C=03",
    "5B04, 70=04 74=04 78=04 7C=04",
    "5C04, 70=04",
    "6005, 28=50",
    "6020, 28=D0",
    "6104, B0=24",
    "6205, B4=C5",
    "6302, B4=E0",
    "08F0, B4=80",
    "080F, B4=40",
    "0800, ''"
  })
  void effects(String effects, String writes) {
    assertEquals(writes, opn2().rows(0, "A-4", "... .. .. " + effects).play().writes(1));
  }

  @ParameterizedTest(name = "{0} to {2}")
  @CsvSource({
    "VOLUME, 127, 120, 4C=09",
    "ARPEGGIO, 0, 12, A4=2C A0=3B",
    "PITCH, 0, 128, A4=24 A0=7B",
    "ALGORITHM, 0, 3, B0=23",
    "FEEDBACK, 4, 1, B0=08",
    "FMS, 0, 3, B4=C3",
    "AMS, 0, 1, B4=D0",
    "PAN_LEFT, 3, 1, B4=40",
    "EX3, 0, 5, 22=0D",
    "EX3, 0, 8, 22=00",
    "EX4, 15, 9, 28=90",
    "PHASE_RESET, 0, 1, 28=00 28=F0"
  })
  void macros(MacroTarget target, int first, int second, String writes) {
    assertEquals(writes, opn2().rows(0, "A-4 00").macro(target, first, second).play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "TREMOLO, 0, 1, 64=84",
    "ATTACK_RATE, 31, 7, 54=07",
    "DECAY_RATE, 4, 7, 64=07",
    "MULTIPLIER, 1, 7, 34=27",
    "RELEASE_RATE, 1, 7, 84=B7",
    "SUSTAIN_LEVEL, 11, 7, 84=71",
    "TOTAL_LEVEL, 48, 7, 44=07",
    "RATE_SCALING, 0, 1, 54=5F",
    "DETUNE, 5, 1, 34=61",
    "SUSTAIN_RATE, 0, 7, 74=07",
    "SSG_ENVELOPE, 0, 9, 94=09",
    "COARSE_DETUNE, 0, 1, ''"
  })
  void operatorMacros(OperatorParameter parameter, int first, int second, String writes) {
    Instrument instrument =
        Instrument.DEFAULT.toBuilder()
            .operatorMacro(1, parameter, Macro.sequence(first, second))
            .build();
    assertEquals(writes, opn2().instrument(instrument).rows(0, "A-4 00").play().writes(1));
  }

  @ParameterizedTest(name = "algorithm {0}")
  @CsvSource({"3, 4C=03", "4, 48=13 4C=03", "6, 44=31 48=13 4C=03", "7, 40=2B 44=31 48=13 4C=03"})
  void volumeAttenuatesTheCarriers(int algorithm, String writes) {
    assertEquals(writes, quieter(FmPatch.DEFAULT.withAlgorithm(algorithm)).writes(1));
  }

  @Test
  void anOperatorCanChooseWhetherItFollowsTheVolume() {
    FmPatch patch = FmPatch.DEFAULT;
    patch = patch.withOperator(0, patch.operators().get(0).withVolumeScaling(1));
    patch = patch.withOperator(3, patch.operators().get(3).withVolumeScaling(0));
    assertEquals("40=2B", quieter(patch).writes(1));
  }

  @Test
  void disabledOperatorIsSilentAndHasNoKey() {
    FmPatch patch = FmPatch.DEFAULT;
    Take take = quieter(patch.withOperator(1, patch.operators().get(1).withEnabled(false)));
    assertEquals(0x7F, take.value(0, 0x44));
    assertEquals(0xB0, take.value(0, 0x28));
  }

  @Test
  void levelEffectJudgesOperatorTwoAsIfItWereThree() {
    Take take = opn2().rows(0, "A-4 .. 6F 6104", "... .. .. 1305 1405").play();
    assertEquals("44=15 48=05", take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({"false, 40=3A 44=40 48=22 B0=27", "true, B0=27"})
  void algorithmMacroMovesTheLevelsExceptInOldSongs(boolean old, String writes) {
    Tune tune = opn2().compat(CompatFlag.ALG_MACRO_BEHAVIOR, old).rows(0, "A-4 00 6F");
    assertEquals(writes, tune.macro(MacroTarget.ALGORITHM, 0, 7).play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({"true, 0x69", "false, 0x55"})
  void oldSongsScaleVolumeLinearly(boolean scalesByDecibels, int level) {
    Tune tune = opn2().compat(CompatFlag.NEW_VOLUME_SCALING, scalesByDecibels);
    assertEquals(level, tune.rows(0, "A-4 .. 56 1540").play().value(0, 0x4C));
  }

  @ParameterizedTest(name = "{0}, flag {1}")
  @CsvSource({"YM2203, false, 4C=09", "YM2203, true, ''", "YM2612, true, 4C=09"})
  void noteOffEndsMacrosOnlyInOldSongs(ChipType type, boolean broken, String writes) {
    Tune tune = Tune.on(type).compat(CompatFlag.BROKEN_FM_OFF, broken).rows(0, "A-4 00", "OFF");
    assertEquals(writes, tune.macro(MacroTarget.VOLUME, 127, 127, 120).play().writes(2));
  }

  @Test
  void legatoLoadsAnInstrumentWithoutStriking() {
    Tune tune = opn2().instrument(Instrument.DEFAULT).instrument(of(FmPatch.DEFAULT.withFms(2)));
    Take take = tune.rows(0, "A-4 00", "A-5 01 .. EA01").play();
    assertEquals("B4=C2 A4=2C A0=3B", take.writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"YM2612, 25", "YM2203, 107", "YM2608, 32", "YM2610B, 96"})
  void hardResetHastensTheReleaseAndStrikesLater(ChipType type, int delay) {
    Take take = Tune.on(type).rows(0, "A-4", "A-4 .. .. 3001").play();
    assertEquals(
        "28=00 80=0F 84=0F 88=0F 8C=0F 80=F3 84=B1 88=F4 8C=F9 28=F0",
        take.only(write -> write.register() < 0xA0).writes(1));
    Write last = take.writes().get(take.writes().size() - 1);
    assertEquals(Take.SAMPLES_PER_TICK + delay, last.time());
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "YM2612, 5601, 0xF0",
    "YM2612, 5101, 0xF0",
    "YM2612, 5101 5B05, 0x00",
    "YM2203, 5101 5B05, 0xF0"
  })
  void heldNoteIsStruckAgainAfterASeekUnlessItHasDecayed(ChipType type, String effects, int keys) {
    Take take =
        Tune.on(type)
            .compat(settings -> settings.with(LoopMode.RESET))
            .repeating(2)
            .length(2)
            .orders(0, 1)
            .rows(0, "A-4 .. .. " + effects)
            .pattern(1, 1, "", "... .. .. 0B01")
            .play();
    assertEquals(keys, take.value(4, 0x28) & 0xF0);
  }

  private static Take quieter(FmPatch patch) {
    return opn2().instrument(of(patch)).rows(0, "A-4 00", "... .. 7E").play();
  }

  private static Instrument of(FmPatch patch) {
    return Instrument.DEFAULT.toBuilder().fm(patch).build();
  }

  private static Tune opn2() {
    return Tune.on(ChipType.YM2612);
  }
}
