package org.furkit.engine.chip.virtualboy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FdsPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class VirtualBoyTest {
  private static final int SWEEP = 4;
  private static final int NOISE = 5;
  private static final int STOP_ALL = 0x580;

  @Test
  void notesSetTheEnvelopeAndTheFrequency() {
    Take take = virtualBoy().rows(1, "A-2", "A-2", "... .. 07", "OFF", "... .. .. 084C").play();
    assertEquals("450=F0 454=00 448=74 44C=02", take.writes(1));
    assertEquals("450=70 454=00", take.writes(2));
    assertEquals("450=00 448=74 44C=02", take.writes(3));
    assertEquals("444=4C", take.writes(4));
  }

  @Test
  void everyChannelStopsWhileAWaveformIsLoaded() {
    Take take = virtualBoy().flag("noAntiClick", true).rows(1, "A-2", "... .. .. 1001").play();
    assertEquals(List.of(1), take.written(1, STOP_ALL));
    assertEquals(0x3F00, take.word(1, 0xBC, 0xC0));
    assertEquals(List.of(0x80), take.written(1, 0x540));
  }

  /** A tick at this period takes 58 steps, which is 26 past a whole cycle. */
  @Test
  void waveformsAreRotatedToTheirPhase() {
    Tune tune = virtualBoy().rows(0, "A-2 00").macro(MacroTarget.PHASE_RESET, 1).rows(1, "", "A-2");
    assertEquals(26 * 63 / 31, tune.play().value(1, 0x00));
  }

  @Test
  void emulatorsCanLoadWithoutStopping() {
    Take take = virtualBoy().flag("screwThis", true).rows(0, "A-2", "... .. .. 1001").play();
    assertEquals(List.of(), take.written(1, STOP_ALL));
    assertEquals(0x3F00, take.word(1, 0x3C, 0x40));
  }

  @Test
  void fixedWaveformsAreOnlySelected() {
    Take take = virtualBoy().flag("romMode", true).rows(0, "A-2", "... .. .. 1001").play();
    assertEquals(0x3F00, take.word(0, 0xBC, 0xC0));
    assertEquals("418=01 408=74 40C=02", take.writes(1));
  }

  @Test
  void effectSetsTheHardwareEnvelope() {
    assertEquals("410=FA 414=03", virtualBoy().rows(0, "A-2", "... .. .. 123A").play().writes(1));
  }

  @Test
  void macrosSetVolumeAndPanning() {
    Take take =
        virtualBoy()
            .rows(0, "A-2 00 0A")
            .macro(MacroTarget.VOLUME, 15, 9)
            .macro(MacroTarget.PAN_RIGHT, 15, 2)
            .play();
    assertEquals("410=60 414=00 404=F2", take.writes(1));
  }

  @Test
  void fifthChannelSweepsOrModulates() {
    Take take =
        virtualBoy()
            .rows(SWEEP, "A-2", "... .. .. 1325", "... .. .. 1432", "... .. .. 1300")
            .play();
    assertEquals("51C=25 510=F0 514=40", take.writes(1));
    assertEquals("51C=20 510=F0 514=70", take.writes(2));
    assertEquals("51C=00 510=F0 514=00", take.writes(3));
  }

  @Test
  void modulationTableComesFromAnInstrumentOrAWavetable() {
    FdsPatch patch = new FdsPatch(0, 0, true, FdsPatch.DEFAULT.table().map(step -> -3));
    Tune tune = virtualBoy().instrument(Instrument.DEFAULT.toBuilder().fds(patch).build());
    Take take = tune.rows(SWEEP, "A-2 00", "... .. .. 1501").play();
    assertEquals(0xFDFD, take.word(0, 0x280, 0x2FC));
    assertEquals(0x7F80, take.word(1, 0x280, 0x2FC));
    assertEquals(List.of(0, 0x80), take.written(1, 0x500));
  }

  @Test
  void noiseRestartsOnlyForANewLength() {
    Take take =
        virtualBoy()
            .rows(NOISE, "A-2 00", "... .. 05", "", "... .. .. 1106")
            .macro(MacroTarget.DUTY, 0, 0, 3)
            .play();
    assertEquals("550=50", take.writes(1));
    assertEquals("550=50 554=30", take.writes(2));
    assertEquals("550=50 554=60", take.writes(3));
  }

  private static Tune virtualBoy() {
    return Tune.on(ChipType.VBOY).wavetable(Kit.saw()).wavetable(Kit.square());
  }
}
