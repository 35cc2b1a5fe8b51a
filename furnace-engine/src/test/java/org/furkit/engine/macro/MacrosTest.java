package org.furkit.engine.macro;

import static org.furkit.engine.testing.Monitor.notes;
import static org.furkit.engine.testing.Monitor.pitches;
import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacrosTest {
  private static final Macro STAIRS = Macro.sequence(1, 2, 3, 4);

  @Test
  void sequenceHoldsItsLastValue() {
    assertEquals("1 2 3 4 4 4 4 4", play(STAIRS));
  }

  @Test
  void sequenceLoops() {
    assertEquals("1 2 3 4 3 4 3 4", play(STAIRS.withLoop(2)));
  }

  @Test
  void loopBeforeTheReleasePointRepeatsUntilTheRelease() {
    assertEquals("1 2 1 2 1 2 3 4", play(STAIRS.withLoop(0).withRelease(1)));
  }

  @Test
  void loopAfterTheReleasePointRepeatsOnceReleased() {
    assertEquals("1 1 1 1 1 2 3 2", play(Macro.sequence(1, 2, 3).withLoop(1).withRelease(0)));
  }

  @Test
  void activeReleaseJumps() {
    assertEquals(
        "1 1 1 1 3 3 3 3", play(STAIRS.withSpeed(6).withRelease(2).withActiveRelease(true)));
  }

  @Test
  void delayHoldsTheFirstValueAndSpeedEachLaterOne() {
    assertEquals("1 1 1 2 2 3 3 4", play(STAIRS.withDelay(2).withSpeed(2)));
  }

  @Test
  void envelopeRisesFallsAndReleases() {
    assertEquals(
        "8 15 9 8 4 0 0 0", play(Macro.of(new Macro.Adsr(0, 15, 128, 0, 100, 128, 0, 0, 64))));
  }

  @Test
  void envelopeHoldsAtItsPeakAndMayBeUpsideDown() {
    assertEquals(
        "0 0 0 0 8 15 15 15", play(Macro.of(new Macro.Adsr(15, 0, 255, 9, 100, 0, 0, 0, 128))));
  }

  @ParameterizedTest(name = "shape {0}")
  @CsvSource({"0, 4 8 12 15 11 7 3 0", "1, 2 4 6 8 10 12 14 0", "2, 0 0 0 15 15 15 15 0"})
  void lfoHasShapes(int shape, String expected) {
    assertEquals(expected, play(Macro.of(new Macro.Lfo(0, 15, 128, shape, 0))));
  }

  @Test
  void fixedArpeggioIgnoresTheNote() {
    assertEquals("12 1 1 1 1 1 1 1", play(Macro.sequence(60 | Macro.FIXED_NOTE, 1)));
  }

  @Test
  void pitchMacroIsAbsoluteOrRelative() {
    assertEquals("1 2 3 4", pitches(tune(4, "C-4 00").macro(MacroTarget.PITCH, STAIRS), 4));
    assertEquals(
        "1 3 6 10", pitches(tune(4, "C-4 00").macro(MacroTarget.PITCH, STAIRS.withMode(1)), 4));
  }

  @Test
  void heldValueStillStepsInEveryTick() {
    Macro rising = Macro.sequence(1, 2).withLoop(1).withMode(1);
    assertEquals("1 3 5 7", pitches(tune(4, "C-4 00").macro(MacroTarget.PITCH, rising), 4));
  }

  @Test
  void heldValueEndsWhenItsMacroIsSwitchedOff() {
    Macro rising = Macro.sequence(1).withLoop(0).withMode(1);
    assertEquals(
        "1 2 3 3 3 3",
        pitches(tune(3, "C-4 00", "... .. .. F504").macro(MacroTarget.PITCH, rising), 6));
  }

  @Test
  void heldValueGivesWayToARestart() {
    assertEquals(
        "1 2 2 1 2 2",
        notes(
            tune(3, "C-4 00", "... .. .. F701")
                .macro(MacroTarget.ARPEGGIO, Macro.sequence(1, 2).withLoop(1)),
            6));
  }

  /** Eight ticks of an arpeggio macro, released after four. */
  private static String play(Macro macro) {
    return notes(tune(4, "C-4 00", "REL").macro(MacroTarget.ARPEGGIO, macro), 8);
  }
}
