package org.furkit.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Once the notes have started, the ticks that hold them make no garbage. */
class PlayerAllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int TICKS = 1000;

  static List<ChipType> chips() {
    return Stream.concat(Kit.CHIPS.stream(), Stream.of(ChipType.AMIGA)).toList();
  }

  @ParameterizedTest
  @MethodSource("chips")
  void heldNotesTakeLessThanAnObjectATick(ChipType type) {
    for (Instrument instrument : List.of(Instrument.DEFAULT, Kit.sampler(0))) {
      Player player =
          Player.of(
              Tune.heldNotes(type, instrument).speeds(255).song(),
              PlayOptions.DEFAULT,
              warning -> {});
      play(player);
      long before = THREADS.getCurrentThreadAllocatedBytes();
      play(player);
      long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
      assertTrue(bytes < 4 * TICKS, bytes + " bytes with " + instrument.type());
    }
  }

  private static void play(Player player) {
    for (int tick = 0; tick < TICKS; tick++) {
      assertTrue(player.next());
    }
  }
}
