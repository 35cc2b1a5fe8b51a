package org.furkit.vgm.export.tick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.Song;
import org.furkit.engine.testing.Kit;
import org.furkit.engine.testing.Tune;
import org.furkit.vgm.PcmMode;
import org.furkit.vgm.VgmExporter;
import org.furkit.vgm.VgmOptions;
import org.furkit.vgm.export.Recordings;
import org.furkit.vgm.file.Encoding;
import org.furkit.vgm.file.LoggedWrite;
import org.furkit.vgm.file.player.Player;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the streams to the writes that the YM2612's driver renders, which are what Furnace plays.
 */
class DacPlayerTest {
  private static final int FRAMES = 1000;
  private static final int DAC = 0x2A;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a volume from the start    | -1  | C-4 00 70
          a volume during the note   | -1  | C-4 00,,... .. 70,... .. 7C
          a loop before the end      | 200 | C-4 00
          a volume within the loop   | 200 | C-4 00,,,,,,,... .. 70,,... .. 78
          an offset                  | -1  | C-4 00 .. 9101
          an offset during the note  | -1  | C-4 00,... .. .. 9102
          a reversed sample's offset | -1  | C-4 00 .. DF01 9101
          another pitch on a restart | -1  | C-4 00,C-3 00
          a note off                 | 200 | C-4 00,,OFF
          """)
  void aStreamSendsWhatTheDriverWould(String rule, int loopStart, String rows) {
    byte[] triangle = new byte[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      triangle[frame] = (byte) (Math.abs(frame - 450) / 4 - 60);
    }
    Sample sample = Kit.sample(FRAMES).withData(SampleDepth.PCM_8, FRAMES, Bytes.of(triangle));
    Song song =
        Tune.on(ChipType.YM2612)
            .sample(loopStart < 0 ? sample : sample.withLoop(Sample.Loop.of(loopStart, 700)))
            .instrument(Kit.sampler(0))
            .rows(5, rows.split(",", -1))
            .song();
    int[] rendered = levels(song, PcmMode.WRITES);
    int[] streamed = levels(song, PcmMode.STREAMS);
    assertTrue(Arrays.stream(rendered).distinct().count() > 10);
    for (int row = 0; row < rendered.length / 735; row++) {
      int time = row * 735 + 400;
      assertEquals(rendered[time], streamed[time], 2, "row " + row);
    }
  }

  @Test
  void aSlowPlayerGetsSamplesAtTheirPitch() {
    Song song =
        Tune.on(ChipType.YM2612)
            .sample(Kit.sample(FRAMES))
            .instrument(Kit.sampler(0))
            .rows(5, "C-4 00")
            .song();
    VgmOptions.Builder writes =
        VgmOptions.builder().loop(false).optimize(false).pcm(PcmMode.WRITES);
    assertEquals(
        lastWrite(song, writes.build()) / 2.0,
        lastWrite(song, writes.playerRate(22_050).build()),
        1);
  }

  @Test
  void aSampleFasterThanThePlayerIsWarnedOf() {
    Song song =
        Tune.on(ChipType.YM2612)
            .sample(Kit.sample(FRAMES))
            .instrument(Kit.sampler(0))
            .rows(5, "C-6 00")
            .song();
    List<String> warnings = new ArrayList<>();
    VgmExporter.export(song, VgmOptions.builder().playerRate(22_050).build(), warnings::add);
    assertTrue(warnings.size() == 1 && warnings.get(0).contains("can go flat"), warnings::toString);
  }

  private static List<LoggedWrite> dacWrites(byte[] file) {
    return Player.once(file).writes().stream().filter(write -> write.register() == DAC).toList();
  }

  private static int lastWrite(Song song, VgmOptions options) {
    return dacWrites(VgmExporter.export(song, options, warning -> {})).stream()
        .mapToInt(LoggedWrite::time)
        .max()
        .orElseThrow();
  }

  /** The DAC's level at each sample. */
  private static int[] levels(Song song, PcmMode pcm) {
    Encoding encoding = new Encoding();
    encoding.streamsAsWrites = true;
    byte[] file =
        encoding.encode(
            Recordings.of(song, VgmOptions.builder().loop(false).pcm(pcm).build()).log());
    int[] levels = new int[16 * 735];
    for (LoggedWrite write : dacWrites(file)) {
      Arrays.fill(levels, write.time(), levels.length, write.value());
    }
    return levels;
  }
}
