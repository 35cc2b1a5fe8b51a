package org.furkit.engine.state;

import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Sample;
import org.furkit.core.sample.SampleData;
import org.jspecify.annotations.Nullable;

/** The song's samples by their numbers, as all its chips see them. */
public final class SongSamples {
  /** The rate at which a sample's notes are at their written pitch. Downgrading retunes to it. */
  public static final double CENTER_RATE = 8363;

  /** The most frames in all samples together. */
  private static final int MAX_FRAMES = 1 << 26;

  private final List<Sample> samples;
  private final byte[] @Nullable [] pcm8;
  private final long totalFrames;

  SongSamples(List<Sample> samples) {
    this.samples = samples;
    pcm8 = new byte[samples.size()][];

    long sum = 0;
    for (Sample sample : samples) {
      sum += sample.frames();
    }
    totalFrames = sum;
  }

  public int count() {
    return pcm8.length;
  }

  public boolean has(int number) {
    return number >= 0 && number < pcm8.length;
  }

  /** A sample, or an empty one for a number that the song lacks. */
  public Sample get(int number) {
    return has(number) ? samples.get(number) : Sample.DEFAULT;
  }

  /**
   * Like {@link #get}, for a sample that is about to be converted. A frame may be stored in one
   * bit, so the size of a module does not bound the time and memory that this takes.
   *
   * @throws FurnaceException if the song's samples are too long together
   */
  public Sample forConversion(int number) {
    if (totalFrames > MAX_FRAMES) {
      throw new FurnaceException(
          "its samples have "
              + totalFrames
              + " frames together, more than the limit of "
              + MAX_FRAMES
              + "; shorten or remove some");
    }
    return get(number);
  }

  /** A sample's frames as signed bytes. The array is shared, and must not be changed. */
  public byte[] pcm8(int number) {
    if (!has(number)) {
      return SampleData.pcm8(Sample.DEFAULT);
    }
    byte[] frames = pcm8[number];
    if (frames == null) {
      frames = SampleData.pcm8(forConversion(number));
      pcm8[number] = frames;
    }
    return frames;
  }
}
