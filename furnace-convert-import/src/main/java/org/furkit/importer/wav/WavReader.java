package org.furkit.importer.wav;

import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Sample;
import org.furkit.importer.source.FileHead;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** Makes a sample instrument of a WAV file. */
public final class WavReader {
  private static final int HEADER_SIZE = 12;
  private static final int CHUNK_HEADER_SIZE = 8;
  private static final int MIDDLE_C = 60;
  private static final int HIGHEST_KEY = 127;

  /** The size that a program gives to the sound while it cannot know the true one. */
  private static final long STREAMED = 0x7FFF_0000L;

  private final Source source;
  private Sample sample;

  private WavReader(Source source) {
    this.source = source;
    this.sample = WavSound.decode(source).withName(source.name());
  }

  public static boolean matches(byte[] content) {
    return FileHead.has(content, 0, "RIFF") && FileHead.has(content, 8, "WAVE");
  }

  public static InstrumentFile read(Source source) {
    if (!matches(source.content())) {
      throw source.refusal("it lacks the signature");
    }
    WavReader reader = new WavReader(source);
    BlockReader in = source.reader();
    in.skip(HEADER_SIZE);
    reader.readChunks(in, true);
    Sample sample = reader.sample;
    return new InstrumentFile(
        FormatVersion.RELEASE,
        Instrument.builder(InstrumentType.SAMPLE).name(sample.name()).build(),
        List.of(new InstrumentFile.Embedded<>(0, sample)),
        List.of());
  }

  private void readChunks(BlockReader in, boolean outermost) {
    while (in.remaining() >= CHUNK_HEADER_SIZE) {
      String tag = in.tag(4);
      long size = in.u32();
      boolean sound = tag.equals("data");
      if (sound && size >= STREAMED) {
        return;
      } else if (!sound && size > in.remaining()) {
        source.expectEnd(in);
        return;
      }
      BlockReader chunk = in.slice(size, source.description());
      in.skip(Math.min(size & 1, in.remaining()));
      if (tag.equals("smpl")) {
        readSampler(chunk);
      } else if (tag.equals("INAM")) {
        sample = sample.withName(Names.orElse(Names.padded(chunk, (int) size), source.name()));
      } else if (outermost && tag.equals("LIST") && chunk.startsWith("INFO")) {
        chunk.skip(4);
        readChunks(chunk, false);
      }
    }
  }

  private void readSampler(BlockReader in) {
    in.skip(12); // Manufacturer, product and period.
    long key = in.u32();
    double fraction = in.u32() / 0x1p32;
    // Programs that know no root key leave 0.
    if (key > 0 && key <= HIGHEST_KEY) {
      double ratio = StrictMath.pow(2, (MIDDLE_C - key - fraction) / 12);
      sample = sample.withCenterRate(Numbers.round(sample.compatibilityRate() * ratio));
    }
    in.skip(8); // The time code.
    long loops = in.u32();
    in.skip(4); // The size of private data.
    if (loops > 0) {
      readLoop(in);
      source.drop(loops > 1 ? 1 : 0, "every loop but the first");
    }
  }

  private void readLoop(BlockReader in) {
    in.skip(4); // The loop's identifier.
    LoopMode mode =
        switch (in.s32()) {
          case 1 -> LoopMode.PING_PONG;
          case 2 -> LoopMode.BACKWARD;
          default -> LoopMode.FORWARD;
        };
    long start = in.u32();
    long end = in.u32() + 1; // WAV gives the last frame that is played.
    int within = (int) Math.min(end, sample.frames());
    if (start >= within) {
      source.warn("dropped a loop that holds no frame of the sound");
      return;
    }
    if (within != end) {
      source.warn("moved the end of the loop to the end of the sound");
    }
    sample = sample.withLoop(new Sample.Loop((int) start, within, mode));
  }
}
