package org.furkit.engine.voice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Monitor;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

/** Each test plays a tune without a quirk, and then with it. Notes count from C-4. */
class QuirkTest {
  @Test
  void noteOffEndsTheArpeggio() {
    Tune tune = Monitor.tune(2, "C-4 .. .. 0044", "OFF", "C-4", "");
    assertEquals("0 4 4 0 4 4 0 4", Monitor.notes(tune, 8));
    assertEquals("0 4 4 0 0 0 0 0", Monitor.notes(tune, 8, Quirk.NOTE_OFF_ENDS_ARPEGGIO));
  }

  @Test
  void noteOffEndsAPortamento() {
    Tune tune = Monitor.tune(1, "C-4", "C-5 .. .. 0320", "OFF", "");
    assertEquals("0 1 2 3", Monitor.notes(tune, 4));
    assertEquals("0 1 1 1", Monitor.notes(tune, 4, Quirk.NOTE_OFF_ENDS_SLIDE));
  }

  @Test
  void aLimitedSlideStopsAtTheChannelsFloor() {
    Tune tune = Monitor.tune(1, "C-3 .. .. 02FF").compat(CompatFlag.LIMIT_SLIDES, true);
    assertEquals("-19 -27 -35 -43 -48 -48", Monitor.notes(tune, 6));
    assertEquals("-19 -27 -35 -36 -36 -36", Monitor.notes(tune, 6, Quirk.SLIDE_STOPS_AT_C1));
    assertEquals("-19 -24 -24 -24 -24 -24", Monitor.notes(tune, 6, Quirk.SLIDE_STOPS_AT_C2));
  }

  @Test
  void aSlideStartsFromTheArpeggio() {
    Tune tune = withOldArpeggio("C-4 00", "", "... .. .. 0120");
    assertEquals("7 7 1 2", Monitor.notes(tune, 4));
    assertEquals("7 7 8 9", Monitor.notes(tune, 4, Quirk.SLIDE_STARTS_FROM_ARPEGGIO));
  }

  @Test
  void aLegatoUnderAnArpeggioDropsAnOctave() {
    Tune tune = withOldArpeggio("C-4 00", "", "D-4 .. .. EA01");
    assertEquals("7 7 9", Monitor.notes(tune, 3));
    assertEquals("7 7 -3", Monitor.notes(tune, 3, Quirk.LEGATO_ARPEGGIO_DROPS_OCTAVE));
  }

  @Test
  void aPortamentoKeepsTheMacros() {
    Tune tune =
        Monitor.tune(1, "C-4 00", "", "D-4 .. .. 0301")
            .macro(MacroTarget.VOLUME, 40, 30, 20, 10)
            .compat(CompatFlag.RESET_MACRO_ON_PORTA, true);
    assertEquals("40 30 40 30", Monitor.volumes(tune, 4));
    assertEquals("40 30 20 10", Monitor.volumes(tune, 4, Quirk.PORTAMENTO_KEEPS_MACROS));
  }

  @Test
  void aNoteRestoresTheVolumeEvenInOldSongs() {
    Tune tune =
        Monitor.tune(1, "C-4 00", "C-4 01")
            .macro(MacroTarget.VOLUME, 40)
            .instrument(Instrument.DEFAULT)
            .compat(CompatFlag.BROKEN_OUT_VOL, true);
    assertEquals("40 40", Monitor.volumes(tune, 2));
    assertEquals("40 127", Monitor.volumes(tune, 2, Quirk.NOTE_ALWAYS_RESTORES_VOLUME));
  }

  @Test
  void aVolumeSlideIgnoresAMacroThatHasEnded() {
    Tune tune =
        Monitor.tune(1, "C-4 00", "", "", "... .. .. 0A04")
            .macro(MacroTarget.VOLUME, 40)
            .compat(CompatFlag.VOL_MACRO_LINGER, false);
    assertEquals("40 40 40 39 38", Monitor.volumes(tune, 5));
    assertEquals("40 40 40 126 125", Monitor.volumes(tune, 5, Quirk.VOLUME_SLIDE_IGNORES_MACRO));
  }

  private static Tune withOldArpeggio(String... rows) {
    return Monitor.tune(1, rows)
        .macro(MacroTarget.ARPEGGIO, 7)
        .compat(CompatFlag.OLD_ARP_STRATEGY, true);
  }
}
