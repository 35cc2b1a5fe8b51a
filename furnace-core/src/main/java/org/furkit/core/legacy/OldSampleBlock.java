package org.furkit.core.legacy;

import org.furkit.core.common.Numbers;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.Codes;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.SampleBlock;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.LoopMode;
import org.furkit.core.model.Sample;
import org.furkit.core.model.SampleDepth;

/** A sample from before format 102 (SMPL), which could only loop to its end. */
public final class OldSampleBlock {
  /** The block's tag. */
  public static final String TAG = "SMPL";

  /** Before this format a sample was 16-bit words, with a volume and pitch to apply on loading. */
  public static final int BAKED_SINCE = 58;

  private static final int LOOP_SINCE = 19;
  private static final int CENTER_RATE_SINCE = 38;
  private static final float FULL_VOLUME = 50;

  /** The frames skipped for each one kept, by pitch setting. Furnace's rounding is audible. */
  private static final double[] PITCH_STEPS = {
    0.1666666666, 0.2, 0.25, 0.333333333, 0.5, 1, 2, 3, 4, 5, 6
  };

  private OldSampleBlock() {}

  /** Reads the block. */
  public static Sample read(BlockReader at, int version, ReadLog log) {
    log.step("old-samples", "converted samples to the layout with loop ends");
    BlockReader in = at.unsizedBlock(TAG);
    String name = in.text();
    int storedFrames = SampleBlock.readLength(in);
    int rate = in.s32();
    int volume = in.s16();
    int pitch = in.s16();
    int depthCode = in.u8();
    in.skip(1);
    int centerRate = in.u16();
    int loopStart = in.s32();
    Sample sample;
    if (version >= BAKED_SINCE) {
      SampleDepth depth = Codes.sampleDepth(in, depthCode, version);
      sample =
          depth == null
              ? Sample.DEFAULT
              : Sample.of(
                  name, rate, depth, storedFrames, Bytes.of(in.bytes(depth.sizeOf(storedFrames))));
    } else {
      log.step("bake-samples", "applied each sample's volume and pitch to its data");
      double step = PITCH_STEPS[in.clamp(pitch, 0, PITCH_STEPS.length - 1, "the sample's pitch")];
      int[] frames = resample(in, storedFrames, step, depthCode == SampleDepth.PCM_8.code());
      sample = amplify(frames, volume / FULL_VOLUME, depthCode == SampleDepth.PCM_8.code());
    }
    int start = version >= LOOP_SINCE ? loopStart : -1;
    return sample
        .withName(name)
        .withCompatibilityRate(rate)
        .withCenterRate(version >= CENTER_RATE_SINCE ? centerRate : Sample.DEFAULT.centerRate())
        .withLoop(SampleBlock.loop(start, storedFrames, LoopMode.FORWARD, sample.frames()));
  }

  private static int[] resample(BlockReader in, int count, double step, boolean unsignedBytes) {
    short[] stored = new short[in.count(count, 2, "frames")];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = (short) in.s16();
    }
    int[] frames =
        new int[in.inRange((long) (count / step), 0, Sample.MAX_FRAMES, "the sample's length")];
    double position = 0;
    for (int i = 0; i < frames.length && position < count; i++) {
      frames[i] = stored[(int) position] - (unsignedBytes ? 0x80 : 0);
      position += step;
    }
    return frames;
  }

  private static Sample amplify(int[] frames, float gain, boolean eightBit) {
    SampleDepth depth = eightBit ? SampleDepth.PCM_8 : SampleDepth.PCM_16;
    int limit = eightBit ? Byte.MAX_VALUE : Short.MAX_VALUE;
    BlockWriter data = new BlockWriter(depth.sizeOf(frames.length));
    for (int frame : frames) {
      int value = Numbers.clamp((int) (frame * gain), -limit - 1, limit);
      if (eightBit) {
        data.s8(value);
      } else {
        data.s16(value);
      }
    }
    return Sample.of("", 0, depth, frames.length, Bytes.of(data.toByteArray()));
  }
}
