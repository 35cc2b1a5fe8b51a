package org.furkit.engine.sequencer;

import static org.furkit.engine.testing.Monitor.tune;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.BiFunction;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.Macro;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Monitor;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test plays one tune with a flag off, and then on. Flags of one chip are tested with it. */
class CompatibilityTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "LIMIT_SLIDES,                B-7 .. .. 01FF,      ...,                 54 62 70 78,  48 48 48 48",
    "COMPATIBLE_ARPEGGIO,         C-4 .. .. 0047,      C-4,                 0 4 7 0,      0 4 0 7",
    "ROW_RESETS_ARP_POS,          C-4 .. .. 0047,      ...,                 0 4 7 0,      0 4 0 4",
    "RESET_ARP_PHASE_ON_NEW_NOTE, C-4 .. .. 0047,      C-4,                 0 4 7 0,      0 4 0 4",
    "ARP0_RESET,                  C-4 .. .. 0047,      ... .. .. 0000,      0 4 4 4,      0 4 0 0",
    "NO_SLIDES_ON_FIRST_TICK,     C-4 .. .. 0120,      ...,                 1 2 3 4,      0 1 1 2",
    "IGNORE_DUPLICATE_SLIDES,     C-4 .. .. 0120 0140, ...,                 2 4 6 8,      1 2 3 4",
    "TARGET_RESETS_SLIDES,        C-4 .. .. E181,      G-4,                 1 1 2 3,      1 1 7 7",
    "E1E2_STOP_ON_SAME_NOTE,      C-4 .. .. E18F,      G-4,                 1 2 3 4,      1 2 2 2",
    "BROKEN_PORTA_LEGATO,         C-4 .. .. E18F EA01, G-4,                 1 2 3 4,      1 2 8 9",
    "BUGGY_PORTA_AFTER_SLIDE,     C-4 .. .. 0140,      C-4 .. .. 0320,      2 4 3 2,      2 4 4 4",
    "STOP_PORTA_ON_NOTE_OFF,      C-4 .. .. E18F,      OFF,                 1 2 3 4,      1 2 2 2",
  })
  void changesTheNotes(CompatFlag flag, String first, String second, String off, String on) {
    check(flag, tune(2, first, second), Monitor::notes, off, on);
  }

  @Test
  void noteOffResetsSlides() {
    Tune tune = tune(2, "C-4 .. .. E18F", "OFF").compat(CompatFlag.STOP_PORTA_ON_NOTE_OFF, true);
    check(CompatFlag.NOTE_OFF_RESETS_SLIDES, tune, Monitor::notes, "1 2 3 4", "1 2 2 2");
  }

  @Test
  void noteSlidesAlsoTakePriority() {
    Tune tune = tune(4, "C-4 .. .. E18F 0100").compat(CompatFlag.IGNORE_DUPLICATE_SLIDES, true);
    check(CompatFlag.E1E2_ALSO_TAKE_PRIORITY, tune, Monitor::notes, "0 0 0 0", "1 2 3 4");
  }

  @Test
  void continuousVibrato() {
    Tune tune = tune(2, "C-4 .. .. 048F", "C-4");
    check(CompatFlag.CONTINUOUS_VIBRATO, tune, Monitor::pitches, "83 119 83 119", "83 119 83 0");
  }

  @Test
  void legacyVolumeSlides() {
    Tune tune = tune(2, "C-4 00 02 FA02", "C-4 01");
    check(CompatFlag.LEGACY_VOLUME_SLIDES, tune, Monitor::volumes, "0 0 0 0", "0 128 127 127");
  }

  @Test
  void oldAlwaysSetVolume() {
    Tune tune = tune(2, "C-4 .. 40 07FF", "... .. 40 0A01");
    check(CompatFlag.OLD_ALWAYS_SET_VOLUME, tune, Monitor::volumes, "62 57 63 63", "62 57 56 56");
  }

  @Test
  void oneTickCut() {
    check(
        CompatFlag.ONE_TICK_CUT, tune(3, "C-4", "D-4"), Monitor::keys, "on . . on", "on . off on");
  }

  @Test
  void newInstrumentTriggersInPortamento() {
    Tune tune = tune(2, "C-4 00", "D-4 01 .. 0301");
    check(CompatFlag.NEW_INS_TRIGGERS_IN_PORTA, tune, Monitor::keys, "on . . .", "on . on .");
  }

  @Test
  void brokenSpeedSelection() {
    Tune tune = tune(1, "... .. .. 0D00").speeds(1, 2).orders(0, 1);
    check(CompatFlag.BROKEN_SPEED_SEL, tune, Monitor::places, "0:0 1:0 1:0 1:1", "0:0 0:0 1:0 1:1");
  }

  @Test
  void ignoreJumpAtEnd() {
    Tune tune = tune(2, "... .. .. 0D00");
    check(
        CompatFlag.IGNORE_JUMP_AT_END, tune, Monitor::places, "0:0 0:0 0:0 0:0", "0:0 0:0 0:1 0:1");
  }

  @Test
  void oldSampleOffset() {
    Tune tune = tune(4, "C-4 .. .. 9002");
    check(CompatFlag.OLD_SAMPLE_OFFSET, tune, Monitor::sampleOffsets, "2 2 2 2", "512 512 512 512");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "NEW_VOLUME_SCALING,   C-4 00 40, ...,                 37 0 0 0,       50 25 25 25",
    "CEIL_VOLUME_SCALING,  C-4 00 40, ...,                 50 25 25 25,    51 26 26 26",
    "VOL_MACRO_LINGER,     C-4 00,    ... .. 40,           100 50 64 64,   100 50 25 25",
    "BROKEN_OUT_VOL,       C-4 00,    C-4 01,              100 50 127 127, 100 50 50 50",
    "RESET_MACRO_ON_PORTA, C-4 00,    D-4 .. .. 0301,      100 50 50 50,   100 50 100 50",
  })
  void changesTheVolumeMacro(CompatFlag flag, String first, String second, String off, String on) {
    check(
        flag, tune(2, first, second).macro(MacroTarget.VOLUME, 100, 50), Monitor::volumes, off, on);
  }

  @Test
  void oldArpeggioStrategy() {
    Tune tune = withArpeggioMacro("C-4 00", "... .. .. 0120");
    check(CompatFlag.OLD_ARP_STRATEGY, tune, Monitor::notes, "12 24 13 26", "12 24 1 2");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ARP_NON_PORTA,          ... .. .. 0120, 12 24 1 2, 12 24 12 24",
    "BROKEN_SHORTCUT_SLIDES, ... .. .. E18F, 12 24 1 2, 12 24 12 24",
    "BROKEN_PORTA_ARP,       ... .. .. 0120, 12 24 1 2, 12 24 25 26",
  })
  void changesHowSlidesMeetOldArpeggios(CompatFlag flag, String row, String off, String on) {
    Tune tune = withArpeggioMacro("C-4 00", row).compat(CompatFlag.OLD_ARP_STRATEGY, true);
    check(flag, tune, Monitor::notes, off, on);
  }

  @Test
  void pitchMacroIsLinear() {
    Tune tune =
        tune(4, "A-4 00").macro(MacroTarget.PITCH, 0, 128).compat(c -> c.with(PitchMode.PARTIAL));
    check(
        CompatFlag.PITCH_MACRO_IS_LINEAR,
        tune,
        Monitor::periods,
        "1000 872 872 872",
        "1000 944 944 944");
  }

  private static Tune withArpeggioMacro(String... rows) {
    return tune(2, rows).macro(MacroTarget.ARPEGGIO, Macro.sequence(12, 24).withLoop(0));
  }

  private static void check(
      CompatFlag flag,
      Tune tune,
      BiFunction<Tune, Integer, String> reading,
      String off,
      String on) {
    assertEquals(off, reading.apply(tune.compat(flag, false), 4), "off");
    assertEquals(on, reading.apply(tune.compat(flag, true), 4), "on");
  }
}
