package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.engine.chip.opl.Fixtures.BUSY;
import static org.furkit.engine.chip.opl.Fixtures.LOOP_TICK;
import static org.furkit.engine.chip.opl.Fixtures.PLAIN;
import static org.furkit.engine.chip.opl.Fixtures.fm;
import static org.furkit.engine.chip.opl.Fixtures.plain;
import static org.furkit.engine.chip.opl.Fixtures.resettingLoop;
import static org.furkit.engine.chip.opl.Fixtures.state;
import static org.furkit.engine.chip.opl.Fixtures.withMacro;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpllTest {
  private static final int KICK = 6;
  private static final int SNARE = 7;
  private static final int HI_HAT = 10;

  @Test
  void noteLiftsTheKeyThenSetsTheInstrumentThenStrikes() {
    FmPatch patch = PLAIN.withOperator(0, BUSY.with(SSG_ENVELOPE, 8)).withFeedback(5).withFms(1);
    Take take = Tune.on(ChipType.OPLL).instrument(fm(patch)).rows(1, "", "A-4 00 0C", "OFF").play();
    assertEquals(
        "21=00 00=B3 01=00 02=89 03=15 04=C5 05=00 06=67 07=00 31=05 11=22 21=19", take.writes(1));
    assertEquals("21=09 11=22 21=09", take.writes(2));
  }

  @Test
  void presetLeavesTheCustomInstrumentAlone() {
    Tune tune = Tune.on(ChipType.OPLL).instrument(fm(PLAIN.withOpllPreset(3).withAlgorithm(1)));
    assertEquals("20=20 30=32 10=22 20=39", tune.rows(0, "", "A-4 00").play().writes(1));
  }

  @Test
  void noteWithoutAnInstrumentHasTheDefaultOne() {
    Take take = Tune.on(ChipType.OPLL).rows(0, "A-4").play();
    assertEquals(
        "00=65 01=21 02=28 03=17 04=F5 05=F1 06=33 07=B6", state(take, 0, 0, 1, 2, 3, 4, 5, 6, 7));
  }

  @ParameterizedTest
  @CsvSource({
    "1007, 30=72", "1105, 03=05", "1221, 02=21", "1309, 30=09", "1624, 01=04", "190A, 04=A0 05=A0",
    "1A0B, 04=B0", "1B0C, 05=C0", "5011, 00=80", "5123, 07=30", "5204, 06=04 07=04", "5321, 01=40",
    "5422, 03=80", "5511, 00=20", "5605, 04=05 05=05", "5706, 04=06", "5807, 05=07", "5B21, 01=10",
    "1409, ''", "5131, ''"
  })
  void effectSetsItsField(String effect, String writes) {
    Take take = plain(ChipType.OPLL).rows(0, "A-4 00", "... .. .. " + effect).play();
    assertEquals(writes, take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0, TREMOLO, 1, 00=80", "1, VIBRATO, 1, 01=40", "0, FIXED_FREQUENCY, 1, 00=20",
    "0, KEY_SCALE_RATE, 1, 00=10", "1, MULTIPLIER, 9, 01=09", "0, ATTACK_RATE, 3, 04=30",
    "1, DECAY_RATE, 3, 05=03", "0, SUSTAIN_LEVEL, 3, 06=30", "1, RELEASE_RATE, 3, 07=03",
    "0, TOTAL_LEVEL, 40, 02=28", "1, TOTAL_LEVEL, 7, 30=07", "0, LEVEL_SCALING, 1, ''",
    "0, SUSTAIN, 1, ''", "2, MULTIPLIER, 9, ''"
  })
  void operatorMacroSetsItsField(int operator, OperatorParameter field, int value, String writes) {
    Take take = withMacro(ChipType.OPLL, operator, field, value).rows(0, "A-4 00").play();
    assertEquals(writes, take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "VOLUME, 10, 30=07", "WAVE, 4, 30=42", "ALGORITHM, 1, 10=22 20=39", "FEEDBACK, 6, 03=06",
    "FMS, 1, 03=10", "AMS, 1, 03=08", "ARPEGGIO, 12, 10=22 20=1B", "PHASE_RESET, 1, 20=09 20=19"
  })
  void macroSetsItsField(MacroTarget target, int value, String writes) {
    Take take = plain(ChipType.OPLL).macro(target, 0, value).rows(0, "A-4 00").play();
    assertEquals(writes, take.writes(1));
  }

  @Test
  void oldSongsScaleTheVolumeLinearly() {
    Tune tune = plain(ChipType.OPLL).rows(0, "A-4 00 08");
    assertEquals(0x09, tune.play().value(0, 0x30));
    tune.macro(MacroTarget.VOLUME, 8);
    assertEquals(0x0F, tune.play().value(0, 0x30));
    assertEquals(0x0C, tune.compat(CompatFlag.NEW_VOLUME_SCALING, false).play().value(0, 0x30));
  }

  @Test
  void fixedBlockHoldsTheOctaveAndPitchStopsAtTheTop() {
    Tune fixed = Tune.on(ChipType.OPLL).instrument(fm(PLAIN.withBlock(6)));
    assertEquals("10=91 20=1A", state(fixed.rows(0, "A-4 00").play(), 0, 0x10, 0x20));
    Take high = plain(ChipType.OPLL).rows(0, "C-9 00").play();
    assertEquals("10=FF 20=1F", state(high, 0, 0x10, 0x20));
  }

  @Test
  void drumsHaveTheirOwnKeysAndShareLevelRegisters() {
    Take take = drums().rows(SNARE, "", "A-4 00 0C").rows(HI_HAT, "", "", "A-4 00 0A").play();
    assertEquals("0E=20 36=00 37=03 38=00 17=22 27=09 0E=28", take.writes(1));
    assertEquals("0E=28 37=53 17=22 27=09 0E=29", take.writes(2));
  }

  @Test
  void cymbalsCanBeKeptFromSettingThePitch() {
    Take take = drums().flag("noTopHatFreq", true).rows(HI_HAT, "A-4 00").play();
    assertEquals("17=00 27=00 0E=21", state(take, 0, 0x17, 0x27, 0x0E));
  }

  @Test
  void fixedPitchesAreThoseOfAllDrumsUnlessSwitchedOff() {
    Instrument kit =
        fm(PLAIN.withOpllPreset(Drum.PRESET)).toBuilder()
            .drums(new FixedDrums(true, 0x520, 0x530, 0x140))
            .build();
    Tune tune = Tune.on(ChipType.OPLL_DRUMS).instrument(kit).rows(KICK, "A-4 00");
    assertEquals("16=20 26=05 17=30 18=40", state(tune.play(), 0, 0x16, 0x26, 0x17, 0x18));
    Take own = tune.flag("fixedAll", false).play();
    assertEquals("16=20 26=05 17=00 18=00", state(own, 0, 0x16, 0x26, 0x17, 0x18));
  }

  @Test
  void modeEffectTurnsTheDrumsIntoMelodyAndBack() {
    Take take =
        drums()
            .rows(0, "", "... .. .. 1800", "", "... .. .. 1801")
            .rows(KICK, "", "", "A-4 00")
            .rows(HI_HAT, "", "", "A-4 00")
            .play();
    assertEquals("0E=20 0E=00", take.writes(1));
    assertEquals("0E=00 26=19", state(take, 2, 0x0E, 0x26));
    assertEquals("0E=20 26=00 36=0F 37=FF 38=FF", state(take, 3, 0x0E, 0x26, 0x36, 0x37, 0x38));
  }

  @Test
  void drumPresetOnThePlainChipPlaysADrumForEachNote() {
    Take take =
        plain(ChipType.OPLL)
            .instrument(fm(PLAIN.withOpllPreset(Drum.PRESET)))
            .rows(KICK, "D-4 01", "A-4 00")
            .play();
    assertEquals("0E=24 16=20 26=05 38=20", state(take, 0, 0x0E, 0x16, 0x26, 0x38));
    assertEquals("0E=00 26=19", state(take, 1, 0x0E, 0x26));
  }

  @Test
  void loopThatResetsTheChipRestoresTheNotes() {
    Take take = resettingLoop(drums()).rows(0, "A-4 00 0C").rows(SNARE, "A-4 00 0A").play();
    assertEquals(List.of(0x00, 0x09, 0x19), take.written(LOOP_TICK, 0x20));
    assertEquals("30=05 37=05 17=22", state(take, LOOP_TICK, 0x30, 0x37, 0x17));
  }

  private static Tune drums() {
    return plain(ChipType.OPLL_DRUMS);
  }
}
