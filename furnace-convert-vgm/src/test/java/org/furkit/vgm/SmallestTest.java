package org.furkit.vgm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.file.player.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the smallest file and a choice of channels leave out. */
class SmallestTest {
  private static final int TICK = 735;

  @ParameterizedTest
  @CsvSource({
    "NES, 4",
    "SEGAPCM, 0",
    "RF5C68, 0",
    "YMZ280B, 0",
    "QSOUND, 0",
    "QSOUND, 16",
    "GA20, 0",
    "K053260, 0",
    "C140, 0",
    "C219, 0",
    "MSM6295, 0",
    "X1_010, 0",
    "OPL4, 18",
    "Y8950, 9",
    "YM2608, 15",
    "YM2610_FULL, 7",
    "YM2610_FULL, 13",
    "YM2612, 5",
    "PCE, 0"
  })
  void aSampleIsInTheFileOnlyIfItIsHeard(ChipType type, int channel) {
    Tune tune =
        Tune.on(type)
            .sample(noise(1))
            .sample(noise(2))
            .instrument(Kit.sampler(0))
            .instrument(Kit.sampler(1))
            .speeds(16);
    int none = size(tune.song(), VgmOptions.builder().smallest(true));
    int one = size(tune.rows(channel, "C-4 00").song(), VgmOptions.builder().smallest(true));
    Song song = tune.rows(channel, "C-4 00", "", "", "", "", "", "", "", "C-4 01").song();
    int both = size(song, VgmOptions.builder().smallest(true));
    // Even DPCM takes 1,000 bytes for such a sample.
    assertTrue(one - none > 900 && both - one > 900, none + ", " + one + ", " + both);
    int muted = size(song, VgmOptions.builder().channels(Set.of(channel == 0 ? 1 : 0)));
    assertTrue(muted < none + 900, muted + " against " + none);
  }

  @Test
  void aTrailThatRepeatsTheFirstPassIsCutAndSoundsTheSame() {
    Song song =
        Tune.on(ChipType.AY8910)
            .rows(0, "C-4", "D-4", "E-4")
            .rows(1, "", "", "", "", "", "", "C-5", "OFF")
            .song();
    byte[] trimmed = export(song, VgmOptions.builder().smallest(true));
    byte[] whole = export(song, VgmOptions.builder().smallest(true).trail(Trail.ticks(6)));
    assertEquals(23 * TICK, VgmReport.of(whole).samples());
    assertEquals(17 * TICK, VgmReport.of(trimmed).samples());
    List<String> heard = Player.looping(trimmed, 1).trace();
    assertEquals(heard, Player.looping(whole, 1).trace().subList(0, heard.size()));
  }

  @Test
  void aTrailStaysAsFarAsItDiffers() {
    // The last note's vibrato rings on into the repeat, until the first row with a note.
    String[] rows = new String[16];
    Arrays.fill(rows, "");
    rows[6] = "C-4 .. .. 0400";
    rows[15] = "G-4 .. .. 0488";
    Song song = Tune.on(ChipType.AY8910).rows(0, rows).song();
    assertTrue(
        VgmReport.of(export(song, VgmOptions.builder().smallest(true))).samples() >= 22 * TICK);
  }

  private static Sample noise(int seed) {
    byte[] frames = new byte[8000];
    new Random(seed).nextBytes(frames);
    return Kit.sample(frames.length).withData(SampleDepth.PCM_8, frames.length, Bytes.of(frames));
  }

  private static int size(Song song, VgmOptions.Builder options) {
    return export(song, options).length;
  }

  private static byte[] export(Song song, VgmOptions.Builder options) {
    return VgmExporter.export(song, options.build(), warning -> {});
  }
}
