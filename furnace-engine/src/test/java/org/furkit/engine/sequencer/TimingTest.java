package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.places;
import static org.furkit.engine.testing.Monitor.tune;
import static org.furkit.engine.testing.Monitor.volumes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.Compatibility.JumpMode;
import org.furkit.core.model.Compatibility.LoopMode;
import org.furkit.core.model.Song;
import org.furkit.engine.pitch.Tuning;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  @Test
  void speedsAlternate() {
    assertEquals("0:0 0:1 0:1 0:2 0:3", places(tune(1).speeds(1, 2), 5));
  }

  @Test
  void timeBaseMultipliesTheSpeed() {
    assertEquals("0:0 0:0 0:1 0:1", places(tune(1).timing(t -> t.withTimeBase(1)), 4));
  }

  @Test
  void speedEffectsSetTheTwoSpeeds() {
    assertEquals("0:0 0:0 0:1 0:1 0:1 0:2", places(tune(1, "... .. .. 0902 0F03").speeds(1, 1), 6));
  }

  @Test
  void effect09PicksAGrooveIfTheSongHasOne() {
    assertEquals("0:0 0:0 0:0 0:1 0:2", places(tune(1, "... .. .. 0900").groove(3, 1), 5));
  }

  @Test
  void virtualTempoSkipsTicks() {
    assertEquals("0:0 0:1 0:2", places(tune(2).timing(t -> t.withVirtualTempo(200, 100)), 3));
    assertEquals("0:0 0:0 0:1 0:1", places(tune(1, "... .. .. FD32 FE64"), 4));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"C064, 160", "C140, 49", "F07D, 320"})
  void tickRateEffectsChangeTheLength(String effect, long millis) {
    Song song = tune(1, "... .. .. " + effect).song();
    DryRun pass = DryRun.of(new Score(song, 0), new Tuning(song), 44_100);
    assertEquals(millis, pass.samples() * 1000 / 44_100);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "COMBINE,    0B02,      2:0",
    "COMBINE,    0D03,      1:3",
    "COMBINE,    0B02 0D03, 2:3",
    "FIRST_WINS, 0B02 0D03, 2:0",
    "BREAK_WINS, 0B02 0D03, 1:3",
  })
  void jumps(JumpMode mode, String effects, String place) {
    Tune tune = tune(1, "... .. .. " + effects).orders(0, 1, 1).compat(c -> c.with(mode));
    assertEquals("0:0 " + place, places(tune, 2));
  }

  @Test
  void stopEndsTheSongAfterItsRow() {
    assertEquals("0:0 0:1", places(tune(1, "", "... .. .. FF00"), 5));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"CONTINUE, 127 5 5", "RESET, 127 5 127", "SOFT_RESET, 127 5 127"})
  void loopModeDecidesWhatARepeatRemembers(LoopMode mode, String expected) {
    Tune tune = tune(1, "C-4", "... .. 05").length(2).compat(c -> c.with(mode));
    assertEquals(expected, volumes(tune, 3));
  }

  @Test
  void resetInTheMiddleOfAGrooveReadsAnUnusedSpeed() {
    Tune tune = tune(1, "", "... .. .. 0900").groove(1, 1).length(2);
    assertEquals("0:0 0:1 0:0 0:0 0:0", places(tune.compat(c -> c.with(LoopMode.RESET)), 5));
  }

  @Test
  void resettingLoopReplaysTheIntroUnheard() {
    Tune tune =
        tune(1, "C-4 .. 20", "").pattern(0, 1, "C-4", "... .. 05 0B01").orders(0, 1).length(2);
    assertEquals("32 32 32 5 32", volumes(tune.compat(c -> c.with(LoopMode.RESET)), 5));
  }
}
