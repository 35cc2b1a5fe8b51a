package org.furkit.engine.chip.scc;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.WaveSynth;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class SccTest {
  @Test
  void notesShareOneKeyRegister() {
    Take take = on(ChipType.SCC).rows(0, "A-2", "", "OFF").rows(2, "", "A-2 .. 09").play();
    assertEquals(List.of(1, 5, 4), take.values(3, 0x8F));
    assertEquals(0x1FB, take.word(1, 0x85, 0x84));
    assertEquals(9, take.value(1, 0x8C));
  }

  @Test
  void onlyChangedBytesOfThePeriodAreWritten() {
    Take take = on(ChipType.SCC).rows(0, "A-2", "A-2", "A#2").play();
    assertEquals("8F=01", take.writes(1));
    assertEquals("8F=01 80=DF", take.writes(2));
  }

  @Test
  void clockChangesThePeriod() {
    assertEquals(
        0x1A9, on(ChipType.SCC).flag("clockSel", 2).rows(0, "A-2").play().word(0, 0x81, 0x80));
  }

  @Test
  void volumeMacroMultiplies() {
    Take take = on(ChipType.SCC).rows(0, "A-2 00 0A").macro(MacroTarget.VOLUME, 15, 9).play();
    assertEquals(List.of(10, 6), take.values(2, 0x8A));
  }

  @Test
  void fifthChannelHasItsOwnWaveformOnThePlusOnly() {
    Take plain = on(ChipType.SCC).rows(4, "A-2 .. .. 1001").play();
    assertEquals(0x7F80, plain.word(0, 0x60, 0x7F));

    Take plus = on(ChipType.SCC_PLUS).rows(4, "A-2 .. .. 1001").play();
    assertEquals(0x7F80, plus.word(0, 0x80, 0x9F));
    assertEquals(Take.UNWRITTEN, plus.value(0, 0x60));
    assertEquals(0x10, plus.value(0, 0xAF));
  }

  @Test
  void globalSynthesiserRunsOnThroughANewInstrument() {
    Tune tune = on(ChipType.SCC).instrument(Kit.inverter(true)).instrument(Kit.inverter(true));
    Take take = tune.rows(0, "A-2 00", "A-2 01").play();
    assertEquals(0x7F77, take.word(1, 0x00, 0x01));
  }

  @Test
  void synthesiserWithoutAnEffectKeepsItsPlace() {
    WaveSynth idle = new WaveSynth(true, WaveSynth.Effect.NONE, 0, 0, 1, 0, true, 0, 0, 0, 0);
    Tune tune = on(ChipType.SCC).instrument(Instrument.DEFAULT.toBuilder().waveSynth(idle).build());
    Take take = tune.instrument(Kit.inverter(true)).rows(0, "A-2 00", "A-2 01").play();
    assertEquals(0x7F88, take.word(1, 0x00, 0x01));
  }

  private static Tune on(ChipType type) {
    return Tune.on(type).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
