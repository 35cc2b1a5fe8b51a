package org.furkit.engine.chip.nes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FdsPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Ints;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class FdsTest {
  @Test
  void noteLoadsTheWaveformAndSetsVolumeAndFrequency() {
    Take take = fds().rows(0, "", "A-2 .. 18", "... .. 10", "OFF").play();
    assertEquals(List.of(0x80, 0), take.written(1, 0x4089));
    assertEquals(63, take.value(1, 0x407F));
    assertEquals(0x204, take.word(1, 0x4083, 0x4082));
    assertEquals(List.of(0, 0x98, 0x90, 0x80), take.values(4, 0x4080));
  }

  @Test
  void effectAndMacroPickWavetables() {
    Take take = fds().rows(0, "A-2 00", "", "... .. .. 1000").macro(MacroTarget.WAVE, 0, 1).play();
    assertEquals(List.of(0, 63, 0), take.values(3, 0x4040));
  }

  @Test
  void instrumentLoadsTheModulatorOnce() {
    int[] table = new int[FdsPatch.TABLE_SIZE];
    table[1] = -1;
    Take take =
        fds()
            .instrument(modulated(new FdsPatch(0x123, 5, false, Ints.of(table))))
            .rows(0, "", "A-2 00", "A-2")
            .play();
    assertEquals(0xC5, take.value(1, 0x4084));
    assertEquals(0x23, take.value(1, 0x4086));
    assertEquals(List.of(0x81, 0x01), take.written(1, 0x4087));
    assertEquals(List.of(0, 7, 0), take.written(1, 0x4088).subList(0, 3));
    assertEquals("4080=A0 4082=04 4083=02", take.writes(2));
  }

  @Test
  void oldInstrumentTakesItsTableFromTheFirstWavetable() {
    FdsPatch patch = new FdsPatch(0, 0, true, FdsPatch.DEFAULT.table());
    Take take = fds().instrument(modulated(patch)).rows(0, "A-2 00").play();
    assertEquals(List.of(6, 6, 7), take.written(0, 0x4088).subList(29, 32));
  }

  @Test
  void effectsSetTheModulator() {
    Take take =
        fds()
            .rows(
                0,
                "A-2",
                "... .. .. 1107",
                "... .. .. 1213",
                "... .. .. 1345",
                "... .. .. 14C0",
                "... .. .. 1501")
            .play();
    assertEquals("4084=47", take.writes(1));
    assertEquals("4084=C7 4087=03", take.writes(2));
    assertEquals("4086=45", take.writes(3));
    assertEquals("4087=83 4085=40 4087=03", take.writes(4));
    assertEquals(List.of(7, 0), take.written(5, 0x4088).subList(15, 17));
  }

  @Test
  void automaticSpeedFollowsTheNote() {
    Take take = fds().rows(0, "A-2", "... .. .. 1632", "A-3").play();
    assertEquals(0x306, take.word(1, 0x4087, 0x4086));
    assertEquals(0x60A, take.word(2, 0x4087, 0x4086));
  }

  @Test
  void macrosSetDepthSpeedAndPosition() {
    Take take =
        fds()
            .rows(0, "A-2 00")
            .macro(MacroTarget.EX1, 0, 9)
            .macro(MacroTarget.EX2, 0, 0x234)
            .macro(MacroTarget.EX3, 0, 0x11)
            .play();
    assertEquals("4084=C9 4086=34 4087=02 4087=82 4085=11 4087=02", take.writes(1));
  }

  private static Instrument modulated(FdsPatch patch) {
    return Instrument.builder(InstrumentType.FDS).fds(patch).build();
  }

  private static Tune fds() {
    return Tune.on(ChipType.FDS).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
