package org.furkit.vgm;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.export.Recordings;
import org.furkit.vgm.file.Events;
import org.furkit.vgm.testing.VgmChips;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A tick makes no garbage: a song that is played for longer takes only a longer log. */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final int ROWS = 16;
  private static final int FAST = 5;
  private static final int SLOW = 255;
  private static final int BYTES_PER_COMMAND = 48;

  /** Noting where each tick starts takes 6, and the smallest object would add 16. */
  private static final int BYTES_PER_TICK = 20;

  static List<ChipType> chips() {
    return VgmChips.CHIPS;
  }

  @ParameterizedTest
  @MethodSource("chips")
  void moreTicksTakeNoMemoryButTheLogs(ChipType type) {
    assertNoGarbage(type, false, PcmMode.STREAMS);
    assertNoGarbage(type, true, PcmMode.STREAMS);
    assertNoGarbage(type, true, PcmMode.WRITES);
  }

  private static void assertNoGarbage(ChipType type, boolean sampled, PcmMode pcm) {
    Song fast = heldNotes(type, sampled, FAST);
    Song slow = heldNotes(type, sampled, SLOW);
    VgmOptions once = VgmOptions.builder().pcm(pcm).loop(false).build();
    // The first run also loads classes.
    bytesBesideLog(slow, once);
    long extra = bytesBesideLog(slow, once) - bytesBesideLog(fast, once);
    long perTick = extra / (ROWS * (SLOW - FAST));
    assertTrue(perTick <= BYTES_PER_TICK, perTick + " bytes, samples " + sampled + ", " + pcm);
  }

  private static Song heldNotes(ChipType type, boolean sampled, int speed) {
    return Tune.heldNotes(type, sampled ? Kit.sampler(0) : Instrument.DEFAULT)
        .length(ROWS)
        .speeds(speed)
        .song();
  }

  private static long bytesBesideLog(Song song, VgmOptions options) {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    Events events = Recordings.of(song, options).log().events();
    long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
    return allocated
        - (long) Integer.BYTES * Events.pageEnd(events.size() - 1)
        - (long) BYTES_PER_COMMAND * events.commands().size();
  }
}
