package org.furkit.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.furkit.core.Furnace;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files that ask for much, each given to a furkit with a heap of 256 MiB. */
class LimitsIT {
  private static final Instrument SAMPLER =
      Instrument.builder(InstrumentType.SAMPLE)
          .sample(SamplePatch.DEFAULT.withUseSample(true))
          .build();

  /** Two MiB that are 16 or 32 once decoded. */
  private static final Sample DENSE =
      Sample.of("dense", 32_000, SampleDepth.ONE_BIT, 1 << 24, Bytes.of(new byte[1 << 21]));

  private Folder folder;

  @BeforeEach
  void useFolder(@TempDir Path root) {
    folder = new Folder(root);
  }

  @Test
  void hugeJsonIsRefusedUnread() throws IOException {
    Path json = folder.write("song.json", "{");
    try (RandomAccessFile file = new RandomAccessFile(json.toFile(), "rw")) {
      file.setLength(300 << 20);
    }
    furkit("info", json).expect(1, "limit of 64 MiB", "--max-size");
  }

  @Test
  void infoGivesUpOnManyEndlessSubsongs() throws IOException {
    Subsong endless = Subsong.builder(4).timing(Timing.DEFAULT.withVirtualTempo(0, 150)).build();
    Song.Builder song = Song.builder(ChipType.SMS).subsongs(Collections.nCopies(256, endless));
    furkit("info", save(song)).expect(0, "limit of 2 hours", "from 3 on were not measured");
  }

  @Test
  void infoGivesUpOnManyVastSubsongs() throws IOException {
    Subsong vast = Subsong.builder(18).speeds(1).patternLength(256).orders(new int[256]).build();
    Song.Builder song = Song.builder(ChipType.OPL3).subsongs(Collections.nCopies(256, vast));
    furkit("info", save(song)).expect(0, "from 8 on were not measured");
  }

  @Test
  void hugeTextIsRefused() throws IOException {
    Song.Builder song = Song.builder(ChipType.SMS).title("\u0001".repeat(20 << 20));
    furkit("info", save(song)).expect(1, "a text is longer than the limit");
  }

  @Test
  void tooManyFramesStopAnExportButNotInfo() throws IOException {
    Path song = save(Song.builder(ChipType.QSOUND).samples(Collections.nCopies(5, DENSE)));
    furkit("to-vgm", song).expect(1, "83886080 frames together, more than the limit");
    furkit("info", song).expect(0).expectOutput("QSound");
  }

  @Test
  void extractDoesNotMultiplyASharedSample() throws IOException {
    Song.Builder song =
        Song.builder(ChipType.SMS)
            .instruments(Collections.nCopies(256, SAMPLER))
            .samples(List.of(DENSE));
    furkit("extract", save(song)).expect(1, "544 MiB as files, more than the limit of 512 MiB");
    assertEquals(List.of("song.fur"), folder.files());
  }

  @Test
  void subsongsThatShareASampleAreNotAllHeldInMemory() throws IOException {
    Subsong note = Subsong.builder(6).pattern(5, 0, Pattern.parse("C-4 00")).build();
    Song.Builder song =
        Song.builder(ChipType.YM2612)
            .instruments(List.of(SAMPLER))
            .samples(List.of(DENSE))
            .subsongs(Collections.nCopies(16, note));
    furkit("to-vgm", save(song), "--subsong", "all", "--pcm", "streams").expect(0);
    assertArrayEquals(folder.bytes("song-0.vgm"), folder.bytes("song-15.vgm"));
  }

  /** This song's writes are few enough for the log, but too many for the file. */
  @Test
  void oversizedOutputIsRefusedBeforeTheHeapIsFull() throws IOException {
    Path song = save(buzzing(ChipType.YM2612, 5, 75));
    furkit("to-vgm", song, "--pcm", "writes", "--plain-waits", "--no-optimize", "--no-loop")
        .expect(1, "limit of 64 MiB");
  }

  /** The log is nearly full. The first option fills the file too, and the second a DAC bank. */
  @ParameterizedTest
  @ValueSource(strings = {"--no-optimize", "--vgz"})
  void outputJustWithinTheLimitsFitsTheHeap(String option) throws IOException {
    Path song = save(buzzing(ChipType.YM2612, 5, 88));
    furkit("to-vgm", song, "--pcm", "writes", option, "--no-loop").expect(0);
  }

  @Test
  void aNearlyFullLogIsRewrittenWithinTheHeap() throws IOException {
    Path song = save(buzzing(ChipType.YM2608, 6, 88));
    furkit("to-vgm", song, "--pcm", "writes", "--adpcm-ram", "1bit", "--no-loop").expect(0);
  }

  /** Each row lasts 187,425 samples, and each of those takes a write and a wait. */
  private static Song.Builder buzzing(ChipType type, int channel, int rows) {
    Sample buzz =
        Sample.ofPcm8("buzz", 44_100, (byte) -100, (byte) 100).withLoop(Sample.Loop.of(0, 2));
    Subsong minutes =
        Subsong.builder(type.channelCount())
            .speeds(255)
            .patternLength(rows)
            .pattern(channel, 0, Pattern.parse("C-4 00"))
            .build();
    return Song.builder(type)
        .instruments(List.of(SAMPLER))
        .samples(List.of(buzz))
        .subsongs(List.of(minutes));
  }

  private Path save(Song.Builder song) throws IOException {
    return folder.write("song.fur", Furnace.write(song.build()));
  }

  private Run furkit(Object... args) {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java"));
    command.addAll(List.of("-Xmx256m", "-XX:+UseG1GC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    return Program.in(folder.root()).run(command.toArray());
  }
}
