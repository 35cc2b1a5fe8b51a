package org.furkit.vgm.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.furkit.core.model.ChipType;
import org.furkit.engine.testing.Take;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.Trail;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.VgmReport;
import org.junit.jupiter.api.Test;

/** A row lasts one tick here. A file ends after the repeat's first tick, and so jumps one later. */
class LoopPointTest {
  private final Tune pickup = sms().rows(0, "C-4", "", "E-4", "... .. .. 0D02");

  @Test
  void breakFromTheLastOrderSkipsThePickupInEachRepeat() {
    assertEquals(List.of(5L, 3L), lengthAndLoop(pickup, false));
    assertEquals(
        Optional.of(33L),
        VgmExporter.playTime(pickup.song(), 0).loopStart().map(Duration::toMillis));
  }

  @Test
  void furnacesExportRepeatsThePickup() {
    assertEquals(List.of(5L, 1L), lengthAndLoop(pickup, true));
  }

  @Test
  void repeatThatStartsOnAnUnheardRowIsPlayedBeforeTheLoopCloses() {
    Tune tune = sms().orders(0, 1).rows(0, "C-4 .. .. 0D00").pattern(0, 1, "D-4 .. .. 0D03");
    // The rows come as 0:0, 1:0, then 0:3 and 1:0 for ever.
    assertEquals(List.of(5L, 3L), lengthAndLoop(tune, false));
  }

  private static Tune sms() {
    return Tune.on(ChipType.SMS).length(4);
  }

  private static List<Long> lengthAndLoop(Tune tune, boolean asFurnace) {
    VgmOptions options = VgmOptions.builder().trail(Trail.ticks(0)).asFurnace(asFurnace).build();
    VgmReport report = VgmReport.of(VgmExporter.export(tune.song(), options, warning -> {}));
    return List.of(
        report.samples() / Take.SAMPLES_PER_TICK,
        report.loopStart().orElseThrow() / Take.SAMPLES_PER_TICK);
  }
}
