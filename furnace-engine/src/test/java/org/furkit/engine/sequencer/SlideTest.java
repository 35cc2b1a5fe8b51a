package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.keys;
import static org.furkit.engine.testing.Monitor.notes;
import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.CompatFlag;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Rows last two ticks, and are split by slashes. Notes count from C-4, and 20 is a semitone a tick.
 */
class SlideTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a free slide runs on under a new note    | C-4 .. .. 0120/G-4/                     | 1 2 8 9 10 11 | on . on . . .
          speed 0 stops a free slide               | C-4 .. .. 0120/... .. .. 0200/          | 1 2 2 2 2 2   | on . . . . .
          a portamento takes its note              | C-4/E-4 .. .. 0320/                     | 0 0 1 2 3 4   | on . . . . .
          a further note redirects a portamento    | C-4/G-4 .. .. 0320/C-4                  | 0 0 1 2 1 0   | on . . . . .
          a portamento is over once it arrives     | C-4/D-4 .. .. 0320/G-4                  | 0 0 1 2 7 7   | on . . . on .
          speed 0 stops a portamento               | C-4/G-4 .. .. 0320/C-5 .. .. 0300       | 0 0 1 2 12 12 | on . . . on .
          a portamento strikes after a note off    | C-4/OFF/G-4 .. .. 0320                  | 0 0 0 0 7 7   | on . off . on .
          effect 06 goes on at the last speed      | C-4/D-4 .. .. 0320/G-4 .. .. 0601       | 0 0 1 2 3 4   | on . . . . .
          a note slide strikes its own note        | C-4/G-4 .. .. E283/                     | 0 0 6 5 4 4   | on . on . . .
          a further note redirects a note slide    | C-4 .. .. E18F/C-4/                     | 1 2 1 0 0 0   | on . . . . .
          no semitones lead back to the note       | C-4 .. .. 0120/... .. .. E180/          | 1 2 1 0 0 0   | on . . . . .
          a free slide ends a portamento           | C-4/G-4 .. .. 0320/C-5 .. .. 0220       | 0 0 1 2 11 10 | on . . . on .
          a single step ends any slide             | C-4/G-4 .. .. 0320/... .. .. F120       | 0 0 1 2 3 3   | on . . . . .
          the last slide of a row counts           | C-4 .. .. 0120 0220//                   | -1 -2 -3 -4 -5 -6 | on . . . . .
          the first note after a note off ends a glide | C-4 .. .. E18F/OFF/G-4              | 1 2 3 4 7 7   | on . off . on .
          a free slide outlasts a note off         | C-4 .. .. 0120/OFF/G-4                  | 1 2 3 4 8 9   | on . off . on .
          """)
  void slidesMeetNotes(String behaviour, String rows, String notes, String keys) {
    Tune tune = tune(2, rows.split("/", -1));
    assertEquals(notes, notes(tune, 6));
    assertEquals(keys, keys(tune, 6));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"0120 0140, 1 2", "0120 0240, -2 -4", "0120 0240 0160, 3 6", "0320 0140, 0 0"})
  void oldSongsIgnoreASlideInADirectionThatTheRowHasJustTaken(String effects, String notes) {
    Tune tune = tune(2, "C-4 .. .. " + effects).compat(CompatFlag.IGNORE_DUPLICATE_SLIDES, true);
    assertEquals(notes, notes(tune, 2));
  }

  @Test
  void slideWaitsForTheChannelsFirstNote() {
    assertEquals("-48 -48 1 2", notes(tune(2, "... .. .. 0120", "C-4"), 4));
  }
}
