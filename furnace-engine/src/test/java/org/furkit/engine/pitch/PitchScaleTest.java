package org.furkit.engine.pitch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Monitor;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class PitchScaleTest {
  /** The note gets the flag of the fixed step added to it, and must not wrap round to A-5. */
  @Test
  void aLegatoNoteUnderAFixedArpeggioIsBeyondTheHighest() {
    Tune tune =
        Monitor.tune(1, "A-4 00", "", "A-4 .. .. EA01")
            .macro(MacroTarget.ARPEGGIO, Macro.FIXED_NOTE | 12)
            .compat(settings -> settings.with(PitchMode.NON_LINEAR));
    assertEquals("13454 13454 0", Monitor.periods(tune, 3));
  }
}
