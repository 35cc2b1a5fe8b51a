package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.notes;
import static org.furkit.engine.testing.Monitor.places;
import static org.furkit.engine.testing.Monitor.volumes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.Compatibility.LoopMode;
import org.furkit.engine.testing.Monitor;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

/**
 * Each tune has two orders of one row, which lasts two ticks, and a loop that resets the channels.
 */
class SeekTest {
  @Test
  void loopToTheStartForgetsEverything() {
    assertEquals("127 127 32 32 127 127", volumes(tune("", "... .. 20"), 6));
  }

  @Test
  void loopToALaterOrderHasTheStateOfTheFirstPass() {
    Tune tune = tune("C-4 .. .. 0120", "... .. .. 0B01");
    assertEquals("1 2 3 4 3 4 3 4", notes(tune, 8));
    assertEquals(
        "1 2 3 4 5 6 7 8", notes(tune.compat(settings -> settings.with(LoopMode.CONTINUE)), 8));
  }

  @Test
  void seekTakesNoTimeAndHasTheIntrosSpeed() {
    assertEquals("0:0 1:0 1:0 1:0", places(tune("... .. .. 0F01", "... .. .. 0B01"), 4));
  }

  @Test
  void cutFromTheIntroDoesNotReachTheLoop() {
    Tune tune = tune("C-4 .. .. EC03", "... .. .. 0B01");
    assertEquals("on . . off . . . .", Monitor.keys(tune, 8));
  }

  @Test
  void fastVirtualTempoCanSwallowTheFirstRowOfTheLoop() {
    Tune tune =
        tune("", "")
            .length(2)
            .pattern(0, 1, "", "... .. .. 0B01")
            .timing(timing -> timing.withVirtualTempo(200, 100));
    assertEquals("0:0 0:1 1:0 1:1 1:1", places(tune, 5));
  }

  private static Tune tune(String intro, String loop) {
    return Monitor.tune(2, intro)
        .length(1)
        .orders(0, 1)
        .pattern(0, 1, loop)
        .compat(settings -> settings.with(LoopMode.RESET));
  }
}
