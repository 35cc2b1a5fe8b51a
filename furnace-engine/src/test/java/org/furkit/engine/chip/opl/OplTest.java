package org.furkit.engine.chip.opl;

import static org.furkit.engine.chip.opl.Fixtures.BUSY;
import static org.furkit.engine.chip.opl.Fixtures.LOOP_TICK;
import static org.furkit.engine.chip.opl.Fixtures.PLAIN;
import static org.furkit.engine.chip.opl.Fixtures.fm;
import static org.furkit.engine.chip.opl.Fixtures.plain;
import static org.furkit.engine.chip.opl.Fixtures.resettingLoop;
import static org.furkit.engine.chip.opl.Fixtures.state;
import static org.furkit.engine.chip.opl.Fixtures.withMacro;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.FixedDrums;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.furkit.engine.testing.Write;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OplTest {
  private static final FmPatch FOUR = PLAIN.withFourOperators(true);
  private static final int KICK = 6;
  private static final int SNARE = 7;
  private static final int HI_HAT = 10;

  @Test
  void noteLiftsTheKeyThenSetsTheInstrumentThenStrikes() {
    Tune tune = Tune.on(ChipType.OPL2).instrument(fm(PLAIN.withOperator(0, BUSY).withFeedback(5)));
    Take take = tune.rows(3, "", "A-4 00 30", "OFF").play();
    assertEquals(
        "B3=00 28=B3 2B=00 48=89 4B=11 68=C5 6B=00 88=67 8B=00 C3=3A E8=02 EB=00 A3=44 B3=32",
        take.writes(1));
    assertEquals("B3=12", take.writes(2));
  }

  @ParameterizedTest
  @CsvSource({"OPL, -1, 0, -1", "OPL2, 2, 0x20, -1", "OPL3, 6, 0, 1", "OPL4, 6, 0, 3"})
  void eachModelHasItsWaveforms(ChipType type, int waveform, int enable, int features) {
    Take take = Tune.on(type).instrument(fm(PLAIN.withOperator(0, BUSY))).rows(0, "A-4 00").play();
    assertEquals(waveform, take.value(0, 0xE0));
    assertEquals(enable, take.value(0, 0x01));
    assertEquals(features, take.value(0, 0x105));
    assertEquals(0x32, take.value(0, 0xB0));
  }

  @Test
  void clockFlagChangesThePitch() {
    Take take = plain(ChipType.OPL).flag("clockSel", 2).rows(0, "A-4 00").play();
    assertEquals(4_000_000, take.clock());
    assertEquals("A0=07 B0=32", state(take, 0, 0xA0, 0xB0));
  }

  @Test
  void ymf289IsTunedForItsOwnDivider() {
    Take take =
        plain(ChipType.OPL3).flag("chipType", 1).flag("clockSel", 5).rows(0, "A-4 00").play();
    assertEquals("A0=46 B0=32", state(take, 0, 0xA0, 0xB0));
  }

  @ParameterizedTest
  @CsvSource({
    "1001, BD=80",
    "1701, BD=40",
    "1105, C0=3A C3=3A",
    "1221, 40=21",
    "1321, 43=21",
    "1421, 48=21",
    "1521, 4B=21",
    "1634, 28=04",
    "190A, 60=A0 63=A0 68=A0 6B=A0",
    "1A0B, 60=B0",
    "1D0C, 6B=C0",
    "2A25, E3=05",
    "5011, 20=80",
    "5123, 83=30",
    "5244, 8B=04",
    "5321, 23=40",
    "5412, 40=81",
    "5531, 28=20",
    "5605, 60=05 63=05 68=05 6B=05",
    "5706, 60=06",
    "5A07, 6B=07",
    "5B21, 23=10",
    "08F0, C0=10 C3=10",
    "0800, C0=00 C3=00",
    "880F, C0=B0 C3=B0"
  })
  void effectSetsItsField(String effect, String writes) {
    Take take =
        Tune.on(ChipType.OPL3).instrument(fm(FOUR)).rows(0, "A-4 00", "... .. .. " + effect).play();
    assertEquals(writes, take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({"OPL2, 1421", "OPL2, 08F0", "OPL2, 1801", "OPL, 2A01", "OPL, 5401"})
  void effectThatTheChipLacksDoesNothing(ChipType type, String effect) {
    assertEquals("", plain(type).rows(0, "A-4 00", "... .. .. " + effect).play().writes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0, TREMOLO, 1, 20=80", "1, VIBRATO, 1, 23=40", "0, SUSTAIN, 1, 20=20",
    "0, KEY_SCALE_RATE, 1, 20=10", "1, MULTIPLIER, 9, 23=09", "0, ATTACK_RATE, 3, 60=30",
    "1, DECAY_RATE, 3, 63=03", "0, SUSTAIN_LEVEL, 3, 80=30", "1, RELEASE_RATE, 3, 83=03",
    "1, TOTAL_LEVEL, 40, 43=28", "0, LEVEL_SCALING, 1, 40=41", "1, WAVEFORM, 7, E3=07",
    "2, MULTIPLIER, 9, ''"
  })
  void operatorMacroSetsItsField(int operator, OperatorParameter field, int value, String writes) {
    Take take = withMacro(ChipType.OPL3, operator, field, value).rows(0, "A-4 00").play();
    assertEquals(writes, take.writes(1));
  }

  @ParameterizedTest
  @CsvSource({
    "VOLUME, 60, 43=05",
    "ALGORITHM, 1, C0=31",
    "FEEDBACK, 6, C0=3C",
    "PAN_LEFT, 6, C0=90",
    "ARPEGGIO, 12, A0=44 B0=36",
    "PITCH, 128, A0=66 B0=32",
    "PHASE_RESET, 1, B0=12 B0=32"
  })
  void macroSetsItsField(MacroTarget target, int value, String writes) {
    Take take = plain(ChipType.OPL3).macro(target, 0, value).rows(0, "A-4 00").play();
    assertEquals(writes, take.writes(1));
  }

  @Test
  void oldPanningNeverMutes() {
    Take take = plain(ChipType.OPL3).flag("compatPan", true).rows(0, "A-4 00 .. 0800").play();
    assertEquals(0x30, take.value(0, 0xC0));
  }

  @ParameterizedTest
  @CsvSource({"0, 4B=05", "1, 40=02 4B=05", "2, 43=04 4B=05", "3, 40=02 48=03 4B=05"})
  void volumeReachesTheCarriersOfFourOperators(int algorithm, String writes) {
    Tune tune = Tune.on(ChipType.OPL3).instrument(fm(FOUR.withAlgorithm(algorithm)));
    assertEquals(writes, tune.rows(0, "A-4 00", "... .. 3E").play().writes(1));
  }

  @Test
  void fourOperatorsTakeTheNextChannelUntilTheyAreGivenUp() {
    Take take =
        plain(ChipType.OPL3)
            .instrument(fm(FOUR.withAlgorithm(2)))
            .rows(6, "A-4 01", "", "A-4 00")
            .rows(7, "", "A-4 00", "", "A-4")
            .play();
    assertEquals("104=08 1C0=30 1C3=31", state(take, 0, 0x104, 0x1C0, 0x1C3));
    assertEquals("", take.writes(1));
    assertTrue(take.writes(2).startsWith("104=08 1B0=12 104=00"), take.writes(2));
    assertEquals("148=01 1B3=32", state(take, 3, 0x148, 0x1B3));
  }

  @Test
  void hardResetDelaysTheNoteBehindAFastRelease() {
    Take take = plain(ChipType.OPL2).rows(0, "A-4 00", "A-4 .. .. 3001").play();
    assertEquals("B0=12 80=0F 83=0F A0=44 B0=12 80=00 83=00 B0=32", take.writes(1));
    List<Write> writes = take.writes();
    assertEquals(Take.SAMPLES_PER_TICK + 111, writes.get(writes.size() - 1).time());
  }

  @Test
  void oldSlidesWaitATickAtTheEndOfABlock() {
    Take take =
        plain(ChipType.OPL)
            .compat(settings -> settings.with(PitchMode.NON_LINEAR))
            .rows(0, "B-4 00 .. 0110")
            .play();
    assertEquals(List.of(0x9B, 0xAB, 0xAB, 0x5D, 0x6D), take.values(5, 0xA0));
  }

  @Test
  void legatoLoadsANewInstrumentWithoutStriking() {
    Tune tune = plain(ChipType.OPL).instrument(fm(PLAIN.withFeedback(1)));
    Take take = tune.rows(0, "A-4 00", "A-5 01 .. EA01").play();
    assertEquals("C0=32 A0=44 B0=36", take.writes(1));
  }

  @Test
  void drumsAreKeyedInTheRhythmRegister() {
    Take take =
        plain(ChipType.OPL_DRUMS)
            .rows(KICK, "A-4 00", "", "OFF")
            .rows(HI_HAT, "", "A-4 00 3E")
            .play();
    assertEquals("BD=30 B6=12", state(take, 0, 0xBD, 0xB6));
    assertEquals("BD=30 31=00 51=02 71=00 91=00 C7=30 A7=44 B7=12 BD=31", take.writes(1));
    assertEquals("BD=21", take.writes(2));
  }

  @Test
  void kitGivesEachSmallDrumAnOperatorAndItsFixedPitch() {
    Instrument kit =
        Instrument.builder(InstrumentType.OPL_DRUMS)
            .fm(PLAIN)
            .drums(new FixedDrums(true, 0, 0x0A10, 0x0220))
            .build();
    Take take = Tune.on(ChipType.OPL2_DRUMS).instrument(kit).rows(SNARE, "A-4 00").play();
    assertEquals("54=01 52=02 55=03 51=04", state(take, 0, 0x54, 0x52, 0x55, 0x51));
    assertEquals("A7=10 B7=0A A8=20 B8=02", state(take, 0, 0xA7, 0xB7, 0xA8, 0xB8));
  }

  @Test
  void notesWithoutAnInstrumentHaveTheDefaultOnes() {
    Take take = Tune.on(ChipType.OPL_DRUMS).rows(0, "A-4").rows(SNARE, "A-4").play();
    assertEquals("20=03 40=56 60=F2 83=BC C0=3E", state(take, 0, 0x20, 0x40, 0x60, 0x83, 0xC0));
    assertEquals("74=D8 35=11 A7=A0 B7=06", state(take, 0, 0x74, 0x35, 0xA7, 0xB7));
  }

  @Test
  void modeEffectTurnsTheDrumsIntoMelody() {
    Take take =
        plain(ChipType.OPL_DRUMS)
            .rows(0, "", "... .. .. 1800")
            .rows(SNARE, "", "", "A-4 00")
            .rows(HI_HAT, "", "", "", "A-4 00")
            .play();
    assertEquals("BD=00", take.writes(1));
    assertEquals("51=01 54=02 B7=32", state(take, 2, 0x51, 0x54, 0xB7));
    assertEquals("", take.writes(3));
  }

  @Test
  void loopThatResetsTheChipRestoresPairsAndDepths() {
    Take take =
        resettingLoop(Tune.on(ChipType.OPL3).instrument(fm(FOUR.withFeedback(2))))
            .rows(0, "A-4 00 .. 1001")
            .play();
    assertEquals(List.of(0x00, 0x80), take.written(LOOP_TICK, 0xBD));
    // As in Furnace, the second channel of the pair then restores a connection of its own.
    assertEquals("104=01 C0=34 C3=38 B0=32", state(take, LOOP_TICK, 0x104, 0xC0, 0xC3, 0xB0));
  }

  @Test
  void newInstrumentRepeatsItsConnectionForTheLoop() {
    Take take = plain(ChipType.OPL).instrument(fm(PLAIN)).rows(0, "A-4 00", "A-4 01").play();
    assertEquals("B0=12 C0=30 A0=44 B0=32", take.writes(1));
  }
}
