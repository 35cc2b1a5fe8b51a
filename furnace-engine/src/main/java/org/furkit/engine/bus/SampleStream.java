package org.furkit.engine.bus;

/**
 * Plays the song's samples, with their loops, through a DAC that software feeds. Unlike writes,
 * these calls count even while playback is seeking.
 */
public interface SampleStream {
  /** Ignores everything. For a driver that renders its samples as plain writes instead. */
  SampleStream NONE = new SampleStream() {};

  /**
   * Plays one of the song's samples. A new one waits for the {@link #setRate} that must follow. A
   * number that the song lacks plays nothing.
   */
  default void play(int sample) {}

  /** Sets the writes a second. */
  default void setRate(int hertz) {}

  default void stop() {}

  /** Sets the direction of the samples to come. */
  default void setReversed(boolean reversed) {}

  /** Jumps to a frame of the sample that is playing, and starts the next one there too. */
  default void seek(int frame) {}

  /**
   * Sets what software multiplies the frames by, up to 1, for a DAC without a volume of its own.
   */
  default void setVolume(double gain) {}
}
