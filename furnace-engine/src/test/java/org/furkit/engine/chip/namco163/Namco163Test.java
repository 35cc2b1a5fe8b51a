package org.furkit.engine.chip.namco163;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Compatibility;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.N163Patch;
import org.furkit.core.model.Wavetable;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Namco163Test {
  private static Tune n163(int channels) {
    return Tune.on(ChipType.N163)
        .flag("channels", channels - 1)
        .wavetable(Wavetable.of(15, 1, 2, 3, 4))
        .wavetable(Wavetable.of(15, 9, 10, 11));
  }

  private static Instrument instrument(int position, int length) {
    return instrument(new N163Patch(0, position, length, 3, List.of()));
  }

  private static Instrument instrument(N163Patch patch) {
    return Instrument.builder(InstrumentType.N163).n163(patch).build();
  }

  private static int frequency(Take take) {
    return (take.value(0, 0x7C) & 3) << 16 | take.word(0, 0x7A, 0x78);
  }

  @Test
  void noteLoadsItsWaveformAndSetsItsChannel() {
    Take take = n163(2).instrument(instrument(6, 4)).rows(1, "", "A-4 00 0C", "OFF").play();
    assertEquals("77=0C 76=06 03=21 04=43 70=6B 72=3C 74=FC", take.writes(1));
    assertEquals(0, take.value(2, 0x77));
  }

  @Test
  void theFirstChannelsVolumeKeepsTheNumberOfChannels() {
    Take take = n163(8).rows(0, "A-4", "... .. 05", "... .. .. 1802", "OFF").play();
    assertEquals(List.of(0x7F, 0x75, 0x25, 0x20), take.values(4, 0x7F));
  }

  @ParameterizedTest
  @CsvSource({"1, false, 7733", "8, false, 61868", "8, true, 30934"})
  void frequencyAllowsForTheChannelsAndTheLength(int channels, boolean tuned, int frequency) {
    Tune tune = n163(channels).flag("lenCompensate", tuned).instrument(instrument(0, 16));
    assertEquals(frequency, frequency(tune.rows(0, "A-4 00").play()));
  }

  @Test
  void aChannelThatIsNotInUseIsSilent() {
    assertEquals("", n163(1).rows(1, "", "A-4").play().writes(1));
  }

  @Test
  void aWaveformAtAnOddStepKeepsItsNeighbours() {
    Tune tune = n163(1).rows(0, "... .. .. 2000", "... .. .. 2101 2001", "... .. .. 2100 2001");
    assertEquals("00=91 01=BA", tune.play().writes(1));
    assertEquals("00=A9 01=BB", tune.play().writes(2));
  }

  @Test
  void aWaveformStopsShortOfTheRegisters() {
    assertEquals("3F=21", n163(8).rows(0, "", "... .. .. 217E 2000").play().writes(1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "1001, 0x00, 0x99",
    "1120, 0x7E, 0x20",
    "1212, 0x7C, 0xF0",
    "1510, 0x08, 0x21",
    "1604 1510, 0x0A, 0"
  })
  void effects(String effect, int address, int value) {
    Tune tune = n163(1).instrument(instrument(0, 4)).rows(0, "A-4 00", "... .. .. " + effect);
    assertEquals(value, tune.play().value(1, address));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "VOLUME, 8, 0x7F, 8",
    "DUTY, 8, 0x7E, 8",
    "WAVE, 1, 0x00, 0x99",
    "EX1, 8, 0x7C, 0xF8"
  })
  void macros(MacroTarget target, int step, int address, int value) {
    Tune tune = n163(1).instrument(instrument(0, 4)).macro(target, step).rows(0, "A-4 00");
    assertEquals(value, tune.play().value(0, address));
  }

  @Test
  void anInstrumentCanPlaceEachChannelsWaveform() {
    List<N163Patch.Region> regions = Collections.nCopies(8, new N163Patch.Region(16, 8));
    Tune tune = n163(1).instrument(instrument(new N163Patch(0, 0, 32, 3, regions)));
    assertEquals(0x10F8, tune.rows(0, "A-4 00").play().word(0, 0x7E, 0x7C));
  }

  @Test
  void anEndlessSlideUpGoesUpOutsideTheLinearMode() {
    Tune tune = n163(1).compat(settings -> settings.with(Compatibility.PitchMode.NON_LINEAR));
    List<Integer> lowBytes = tune.rows(0, "A-4 .. .. 0104").play().values(2, 0x78);
    assertEquals(lowBytes.get(0) + 8, lowBytes.get(1));
  }
}
