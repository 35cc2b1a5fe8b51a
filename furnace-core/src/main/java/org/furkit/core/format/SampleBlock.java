package org.furkit.core.format;

import java.util.Arrays;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Ints;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;

/** A sample of format 102 or later (SMP2). */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their stored numbers.
public final class SampleBlock {
  /** The block's tag. */
  public static final String TAG = "SMP2";

  private static final int LOOP_MODE_SINCE = 123;
  private static final int EMPHASIS_SINCE = 129;
  private static final int DITHER_SINCE = 159;
  private static final int NO_FILTER_SINCE = 213;

  private SampleBlock() {}

  /** Reads the block. */
  public static Sample read(BlockReader at, int version) {
    long size = at.blockSize(TAG);
    BlockReader in = at.fork(at.name() + ", " + TAG + " block");
    long end = in.position() + size;
    String name = in.text();
    int frames = readLength(in);
    int compatibilityRate = in.s32();
    int centerRate = in.s32();
    SampleDepth depth = Codes.sampleDepth(in, in.u8(), version);
    int modeCode = in.u8();
    LoopMode mode =
        version >= LOOP_MODE_SINCE
            ? Codes.byOrdinal(in, LoopMode.values(), modeCode, LoopMode.FORWARD, "loop mode")
            : LoopMode.FORWARD;
    Sample.Encoding encoding = readEncoding(in, version);
    Sample.Loop loop = loop(in.s32(), in.s32(), mode, frames);
    Ints presence = Ints.of(in.s32(), in.s32(), in.s32(), in.s32());
    if (depth == null) {
      return Sample.DEFAULT
          .withName(name)
          .withCenterRate(centerRate)
          .withCompatibilityRate(compatibilityRate);
    }
    // Only the size tells how much data a development build has stored. The release
    // ignores it, and reads on into the next block if the data is short.
    int claimed = (int) Math.min(end - in.position(), Integer.MAX_VALUE);
    boolean whole =
        version > FormatVersion.RELEASE && claimed >= 0 && depth.allowsSize(frames, claimed);
    Bytes data = in.data(whole ? claimed : depth.sizeOf(frames));
    return new Sample(
        name, depth, frames, data, centerRate, compatibilityRate, loop, encoding, presence);
  }

  /** Reads a sample's length in frames. */
  public static int readLength(BlockReader in) {
    return in.inRange(in.u32(), 0, Sample.MAX_FRAMES, "the sample's length");
  }

  /** Returns the loop that stored points mean. One that ends in the wrong place runs to the end. */
  public static Sample.Loop loop(int start, int end, LoopMode mode, int frames) {
    if (start < 0 || end < 0) {
      return new Sample.Loop(-1, -1, mode);
    }
    return new Sample.Loop(start, start < end && end <= frames ? end : frames, mode);
  }

  private static Sample.Encoding readEncoding(BlockReader in, int version) {
    boolean emphasis = in.bool();
    int flags = in.u8();
    return new Sample.Encoding(
        version >= DITHER_SINCE && Bits.isSet(flags, 0),
        version < EMPHASIS_SINCE || emphasis,
        version >= NO_FILTER_SINCE && Bits.isSet(flags, 1));
  }

  /** Writes the block. */
  public static void write(BlockWriter out, Sample sample, int version) {
    boolean release = version <= FormatVersion.RELEASE;
    if (release && sample.depth() == SampleDepth.PCM_4) {
      throw new FurnaceException("format " + version + " has no 4-bit PCM samples");
    }
    int block = out.beginBlock(TAG);
    out.text(sample.name());
    out.s32(sample.frames());
    out.s32(sample.compatibilityRate());
    out.s32(sample.centerRate());
    out.u8(sample.depth().code());
    out.u8(sample.loop().mode().ordinal());
    out.bool(sample.encoding().brrEmphasis());
    out.u8(Bits.flags(sample.encoding().dither(), sample.encoding().brrNoFilter()));
    out.s32(sample.loop().start());
    out.s32(sample.loop().end());
    for (int memory = 0; memory < Sample.MEMORIES; memory++) {
      out.s32(sample.presence().get(memory));
    }
    byte[] data = sample.data().toArray();
    int size = release ? sample.depth().sizeOf(sample.frames()) : data.length;
    out.bytes(size == data.length ? data : Arrays.copyOf(data, size));
    out.endBlock(block);
  }
}
