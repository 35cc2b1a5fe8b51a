package org.furkit.engine.chip.opn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.PitchMode;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockScaleTest {
  @ParameterizedTest(name = "{0} {1}={2}")
  @CsvSource({
    "YM2612, clockSel, 0, 7670454, 0x243B",
    "YM2612, clockSel, 1, 7600489, 0x2445",
    "YM2612, clockSel, 2, 8000000, 0x240E",
    "YM2612, clockSel, 3, 6136363, 0x2549",
    "YM2612, clockSel, 4, 8053977, 0x2407",
    "YM2612, customClock, 2000000, 2000000, 0x340E",
    "YM2203, clockSel, 0, 3579545, 0x2488",
    "YM2203, clockSel, 4, 3993600, 0x2410",
    "YM2203, prescale, 1, 3579545, 0x2244",
    "YM2608, prescale, 2, 8000000, 0x215A",
    "YM2608, clockSel, 1, 7987200, 0x2410",
    "YM2610B, clockSel, 1, 8055943, 0x2407"
  })
  void notesStayInTune(ChipType type, String flag, int choice, int clock, int value) {
    Take take = Tune.on(type).flag(flag, choice).rows(0, "A-4").play();
    assertEquals(clock, take.clock());
    assertEquals(value, take.word(0, 0xA4, 0xA0));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"C-0, 0x0284", "B-3, 0x1CBF", "C-4, 0x2284", "C-8, 0x3D08", "B-9, 0x3FFF"})
  void eachOctaveHasItsBlockUpToTheHighest(String note, int value) {
    assertEquals(value, Tune.on(ChipType.YM2612).rows(0, note).play().word(0, 0xA4, 0xA0));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({"A-2, 0x210E", "A-4, 0x243B", "A-6, 0x27FF"})
  void anInstrumentCanFixTheBlock(String note, int value) {
    Instrument fixed = Instrument.DEFAULT.toBuilder().fm(FmPatch.DEFAULT.withBlock(5)).build();
    Take take = Tune.on(ChipType.YM2612).instrument(fixed).rows(0, note + " 00").play();
    assertEquals(value, take.word(0, 0xA4, 0xA0));
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "YM2612, NON_LINEAR, 0x244B",
    "YM2608, NON_LINEAR, 0x242E",
    "YM2612, PARTIAL, 0x2442",
    "YM2612, LINEAR, 0x2442"
  })
  void finePitchDependsOnThePitchMode(ChipType type, PitchMode mode, int value) {
    Tune tune = Tune.on(type).compat(settings -> settings.with(mode));
    assertEquals(value, tune.rows(0, "A-4 .. .. E590").play().word(0, 0xA4, 0xA0));
  }

  @ParameterizedTest(name = "{0}, pause {1}, old boundary {2}")
  @CsvSource({
    "B-3 .. .. 0140, false, false, 0x1CFF, 0x229F, 0x22DF",
    "B-3 .. .. 0140, true, false, 0x1CFF, 0x1CFF, 0x22C4",
    "B-3 .. .. 0140, true, true, 0x1CFF, 0x1CFF, 0x22FF",
    "D-4 .. .. 0240, false, false, 0x2292, 0x1CA4, 0x1C64",
    "D-4 .. .. 0240, true, false, 0x2292, 0x2292, 0x1CC7",
    "D-4 .. .. 0240, true, true, 0x2292, 0x2292, 0x1CA4"
  })
  void oldSlidesCarryIntoTheBlock(
      String row, boolean pause, boolean oldBoundary, int first, int second, int third) {
    Take take =
        Tune.on(ChipType.YM2612)
            .compat(settings -> settings.with(PitchMode.NON_LINEAR))
            .compat(CompatFlag.FB_PORTA_PAUSE, pause)
            .compat(CompatFlag.OLD_OCTAVE_BOUNDARY, oldBoundary)
            .rows(0, row)
            .play();
    assertEquals(
        List.of(first, second, third),
        List.of(take.word(0, 0xA4, 0xA0), take.word(1, 0xA4, 0xA0), take.word(2, 0xA4, 0xA0)));
  }
}
