package org.furkit.engine;

import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.SongSamples;

/**
 * A DAC that software must feed, such as the YM2612's, and what it is to play. The writes of such
 * samples come far more often than ticks, so they are not among the {@link Writes}. A {@link
 * Player} updates the same object in each tick.
 *
 * <p>A sample plays with its own loop. One without a loop ends by itself, of which nothing is said.
 */
public final class SampleFeed {
  /** The {@link #sample} of a feed that has none. */
  public static final int NO_SAMPLE = -1;

  private final int chip;
  private final int channel;
  private final DacPort port;
  private int sample = NO_SAMPLE;
  private boolean started;
  private boolean stopped;
  private int rate;
  private int offset;
  private int nextOffset;
  private double volume = 1;
  private boolean reversed;

  SampleFeed(int chip, int channel, DacPort port) {
    this.chip = chip;
    this.channel = channel;
    this.port = port;
  }

  /** Returns the chip, as its place among the song's. */
  public int chip() {
    return chip;
  }

  /** Returns the song's channel that plays the samples. */
  public int channel() {
    return channel;
  }

  /**
   * Returns the register to write. Software mixes two feeds that share one, except on the PC
   * Engine, where it selects the channel first.
   */
  public int register() {
    return port.register();
  }

  /** Returns what the register takes. */
  public DacFormat format() {
    return port.format();
  }

  /** Returns the song's sample that was last started, or {@link #NO_SAMPLE} once it is stopped. */
  public int sample() {
    return sample;
  }

  /** Returns whether the sample starts in this tick, or jumps to another {@link #offset}. */
  public boolean started() {
    return started;
  }

  /** Returns whether this tick stops a sample without starting another. */
  public boolean stopped() {
    return stopped;
  }

  /** Returns the frame at which the sample started. */
  public int offset() {
    return offset;
  }

  /** Returns the writes a second. */
  public int rate() {
    return rate;
  }

  /** Returns what software multiplies the frames by, up to 1. */
  public double volume() {
    return volume;
  }

  /** Returns whether the sample plays backwards, from its end and without its loop. */
  public boolean reversed() {
    return reversed;
  }

  void beginTick() {
    started = false;
    stopped = false;
  }

  /** The driver's side of the feed. */
  SampleStream stream(SongSamples samples) {
    return new Stream(samples);
  }

  private final class Stream implements SampleStream {
    private final SongSamples samples;

    Stream(SongSamples samples) {
      this.samples = samples;
    }

    @Override
    public void play(int number) {
      if (!samples.has(number)) {
        stop();
        return;
      }
      sample = number;
      offset = nextOffset;
      nextOffset = 0;
      started = true;
      stopped = false;
    }

    @Override
    public void seek(int frame) {
      nextOffset = frame;
      if (sample != NO_SAMPLE) {
        offset = frame;
        started = true;
      }
    }

    @Override
    public void stop() {
      stopped |= sample != NO_SAMPLE;
      started = false;
      sample = NO_SAMPLE;
    }

    @Override
    public void setRate(int hertz) {
      rate = hertz;
    }

    @Override
    public void setVolume(double gain) {
      volume = gain;
    }

    @Override
    public void setReversed(boolean nowReversed) {
      reversed = nowReversed;
    }
  }
}
