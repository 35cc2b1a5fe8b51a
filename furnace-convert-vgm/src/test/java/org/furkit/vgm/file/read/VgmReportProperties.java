package org.furkit.vgm.file.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furkit.core.FurnaceException;
import org.furkit.vgm.VgmReport;
import org.furkit.vgm.file.Economy;
import org.furkit.vgm.file.Encoding;
import org.furkit.vgm.file.RandomLog;
import org.furkit.vgm.file.VgmLog;
import org.furkit.vgm.file.player.Player;

class VgmReportProperties {
  @Property(tries = 500, seed = "1")
  void ourFilesAreSoundAndAreCountedAsAPlayerCounts(@ForAll Random random) {
    VgmLog log = anyLog(random);
    log.waitSamples(1);
    byte[] file = anyEncoding(random).encode(log);
    VgmReport report = VgmReport.of(file);
    assertEquals(List.of(), report.problems());
    assertEquals(log.time(), report.samples());
    assertEquals(log.chips().size(), report.chips().size());
    if (report.size() == file.length) {
      assertEquals(
          Player.once(file).writes().size(),
          report.chips().stream().mapToInt(VgmReport.Chip::writes).sum());
    }
  }

  @Property(tries = 3000, seed = "2")
  void damageGivesAReportOrOurOwnException(@ForAll Random random) {
    byte[] whole = anyEncoding(random).encode(anyLog(random));
    byte[] file =
        random.nextInt(4) == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole;
    for (int hits = random.nextInt(8); hits > 0 && file.length > 0; hits--) {
      int range = random.nextBoolean() ? file.length : Math.min(file.length, 0x40);
      file[random.nextInt(range)] = (byte) (random.nextBoolean() ? 0xFF : random.nextInt());
    }
    try {
      VgmReport report = VgmReport.of(file);
      assertTrue(VgmReport.isVgm(file));
      assertEquals(report.load().peaks().size(), report.load().chart().length());
      assertTrue(file.length == whole.length || !report.problems().isEmpty());
    } catch (FurnaceException e) {
      assertFalse(e.getMessage().isBlank());
    }
  }

  private static VgmLog anyLog(Random random) {
    return RandomLog.of(
        RandomLog.CHIPS.get(random.nextInt(RandomLog.CHIPS.size())), random.nextLong());
  }

  private static Encoding anyEncoding(Random random) {
    Encoding encoding = new Encoding();
    encoding.economy = Economy.values()[random.nextInt(Economy.values().length)];
    encoding.plainWaits = random.nextBoolean();
    encoding.streamsAsWrites = random.nextBoolean();
    encoding.copyDpcm = random.nextBoolean();
    encoding.gzip = random.nextInt(4) == 0;
    return encoding;
  }
}
