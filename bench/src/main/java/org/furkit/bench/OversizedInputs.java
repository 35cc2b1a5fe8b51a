package org.furkit.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.furkit.core.Furnace;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.SamplePatch;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;

/** Writes files that are past furkit's limits, for {@code bench/run} to time their refusal. */
public final class OversizedInputs {
  private static final int MEBIBYTE = 1 << 20;
  private static final Instrument SAMPLER =
      Instrument.builder(InstrumentType.SAMPLE)
          .sample(SamplePatch.DEFAULT.withUseSample(true))
          .build();

  /** These have 115 channels. */
  private static final List<ChipType> ORCHESTRA =
      List.of(
          ChipType.OPL3,
          ChipType.OPL3,
          ChipType.QSOUND,
          ChipType.X1_010,
          ChipType.SEGAPCM,
          ChipType.YM2151,
          ChipType.YM2151,
          ChipType.YM2612,
          ChipType.YM2612);

  private final Path folder;

  private OversizedInputs(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder to write into. */
  public static void main(String[] args) throws IOException {
    OversizedInputs inputs = new OversizedInputs(Path.of(args[0]));
    inputs.writeBombs();
    inputs.writeJson();
    inputs.writeModules();
  }

  private void writeBombs() throws IOException {
    fill(new DeflaterOutputStream(open("bomb.fur")), "-Furnace module-", "\0", 2000);
    fill(new GZIPOutputStream(open("bomb.vgz")), "Vgm ", "\0", 2000);
  }

  /** These lack a kind, as knowing it would let the reader refuse some for their shape. */
  private void writeJson() throws IOException {
    fill(open("large.json"), "{", " ", 300);
    fill(open("deep.json"), "{\"title\": ", "[", 1);
    fill(open("numbers.json"), "{\"wavetables\": [{\"values\": [", "1,", 60);
    fill(open("text.json"), "{\"kind\": \"", "a", 60);
  }

  private void writeModules() throws IOException {
    Files.write(folder.resolve("pointers.fur"), pointersToOneSample());
    save("rows.fur", filledPatterns());
    Subsong frozen = Subsong.builder(4).timing(Timing.DEFAULT.withVirtualTempo(0, 150)).build();
    save("frozen.fur", Song.builder(ChipType.SMS).subsongs(List.of(frozen)));
    save("long.fur", orchestra(60, orchestraChannels()));
    save("dense.fur", orchestra(999, orchestraChannels()));
    save("sparse.fur", orchestra(999, 12));
    save("dac.fur", heldSamples(ChipType.YM2612, 5));
    save("psg.fur", heldSamples(ChipType.AY8910, 0, 1, 2));
    Sample oneBit =
        Sample.of("", 32_000, SampleDepth.ONE_BIT, 1 << 24, Bytes.of(new byte[2 * MEBIBYTE]));
    save("frames.fur", Song.builder(ChipType.QSOUND).samples(Collections.nCopies(20, oneBit)));
    save(
        "shared.fur",
        Song.builder(ChipType.SMS)
            .instruments(Collections.nCopies(256, SAMPLER))
            .samples(List.of(oneBit)));
  }

  /** No writer makes this, so the first sample's pointer is copied over the others. */
  private static byte[] pointersToOneSample() {
    List<Sample> samples = new ArrayList<>(Collections.nCopies(256, Sample.DEFAULT));
    samples.set(0, Sample.ofPcm8("", 32_000, new byte[30 * MEBIBYTE]));
    byte[] file = Furnace.writeUncompressed(Song.builder(ChipType.SMS).samples(samples).build());
    int block = new String(file, ISO_8859_1).indexOf("SMP2");
    ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    int table = 0;
    while (bytes.getInt(table) != block) {
      table++;
    }
    for (int i = 0; i < samples.size(); i++) {
      bytes.putInt(table + i * Integer.BYTES, block);
    }
    return file;
  }

  private static Song.Builder filledPatterns() {
    Pattern full = everyRow("C-4");
    Subsong.Builder subsong = Subsong.builder(orchestraChannels()).patternLength(Pattern.MAX_ROWS);
    for (int channel = 0; channel < orchestraChannels(); channel++) {
      for (int number = 0; number < Channel.MAX_PATTERNS; number++) {
        subsong.pattern(channel, number, full);
      }
    }
    return onOrchestra(subsong);
  }

  /** Vibrato and an arpeggio on the first channels, for 1.6 million ticks. */
  private static Song.Builder orchestra(int tickRate, int playing) {
    Subsong.Builder subsong =
        Subsong.builder(orchestraChannels())
            .timing(Timing.DEFAULT.withTickRate(tickRate).withSpeeds(Groove.of(32)))
            .patternLength(Pattern.MAX_ROWS)
            .orders(new int[200]);
    for (int channel = 0; channel < playing; channel++) {
      subsong.channel(channel, Channel.EMPTY.withEffectColumns(2));
      subsong.pattern(channel, 0, everyRow("C-4 .. .. 048F 0047"));
    }
    return onOrchestra(subsong);
  }

  /** Looped noise for 109 minutes. */
  private static Song.Builder heldSamples(ChipType type, int... channels) {
    byte[] noise = new byte[4000];
    new Random(1).nextBytes(noise);
    Subsong.Builder subsong =
        Subsong.builder(type.channelCount())
            .speeds(255)
            .patternLength(Pattern.MAX_ROWS)
            .orders(new int[6]);
    for (int channel : channels) {
      subsong.pattern(channel, 0, Pattern.parse("C-4 00"));
    }
    return Song.builder(type)
        .instruments(List.of(SAMPLER))
        .samples(List.of(Sample.ofPcm8("", 44_100, noise).withLoop(Sample.Loop.of(0, 4000))))
        .subsongs(List.of(subsong.build()));
  }

  private static Pattern everyRow(String row) {
    String[] rows = new String[Pattern.MAX_ROWS];
    Arrays.fill(rows, row);
    return Pattern.parse(rows);
  }

  private static int orchestraChannels() {
    return ORCHESTRA.stream().mapToInt(ChipType::channelCount).sum();
  }

  private static Song.Builder onOrchestra(Subsong.Builder subsong) {
    return Song.builder(ORCHESTRA.stream().map(Chip::of).toList())
        .subsongs(List.of(subsong.build()));
  }

  private static void fill(OutputStream file, String start, String filler, int mebibytes)
      throws IOException {
    byte[] chunk = filler.repeat(MEBIBYTE / filler.length()).getBytes(ISO_8859_1);
    try (file) {
      file.write(start.getBytes(ISO_8859_1));
      for (int i = 0; i < mebibytes; i++) {
        file.write(chunk);
      }
    }
  }

  private OutputStream open(String name) throws IOException {
    return Files.newOutputStream(folder.resolve(name));
  }

  private void save(String name, Song.Builder song) throws IOException {
    Files.write(folder.resolve(name), Furnace.write(song.build()));
  }
}
