package org.furkit.engine.chip.gameboy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.GameBoyPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.api.Test;

class ZombieVolumeTest {
  private static final int ENVELOPE = 0xFF12;
  private static final List<Integer> ONE_DOWN = List.of(0x09, 0x11, 0x08);

  @Test
  void everyVolumeIsReachedFromEveryOtherWithinOneTurn() {
    for (int from = 0; from <= 15; from++) {
      for (int to = 0; to <= 15; to++) {
        List<Integer> expected = new ArrayList<>();
        if (to != from) {
          expected.add(to << 4 | 0x08);
          for (int counter = from + 1; counter != to; counter = Math.floorMod(counter - 1, 16)) {
            expected.addAll(ONE_DOWN);
          }
        }
        assertEquals(expected, writes(from, to), from + " to " + to);
      }
    }
  }

  private static List<Integer> writes(int from, int to) {
    GameBoyPatch patch = GameBoyPatch.DEFAULT.withSoftwareEnvelope(true);
    return Tune.on(ChipType.GB)
        .length(2)
        .instrument(Instrument.builder(InstrumentType.GAME_BOY).gameBoy(patch).build())
        .macro(MacroTarget.VOLUME, from, to)
        .rows(0, "A-2 00")
        .play()
        .written(1, ENVELOPE);
  }
}
