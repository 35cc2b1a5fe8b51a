package org.furkit.engine.bus;

import java.util.function.IntSupplier;
import org.furkit.engine.MemoryImage;

/**
 * Hears all that a driver does to its chip. Registers have the chip's own numbers, and a time
 * counts {@linkplain Bus#SAMPLE_RATE samples} from the start of the tick. Calls come in the order
 * they were made, which is not always that of their times.
 *
 * <p>It is a class because calls through an interface are slower, and these are very many.
 */
public abstract class ChipSink {
  /** Takes a write, whose value fits the chip's data bus. */
  public abstract void write(int time, int register, int value);

  /** Takes the low bytes of some values at time 0, each {@code stride} registers after the last. */
  public void writeAll(int register, int stride, int[] values, int count) {
    for (int i = 0; i < count; i++) {
      write(0, register + i * stride, values[i] & 0xFF);
    }
  }

  /** Takes one of the writes that a driver renders between two ticks. */
  public void writeRendered(int time, int register, int value) {
    write(time, register, value);
  }

  /** Takes one of the chip's sample memories, before the first tick. It may be empty. */
  public abstract void load(MemoryImage image);

  /** Hears that the chip starts one of the song's samples from one of its memories. */
  public void samplePlays(int memory, int sample) {}

  /**
   * Returns what is to hear of the samples for a DAC.
   *
   * @param time tells the time of each call to the stream
   */
  public abstract SampleStream openStream(DacPort dac, IntSupplier time);

  /**
   * Hears that the song is now using a feature, such as "DualPCM samples", that takes more than one
   * plain stream. This may come in every tick.
   */
  public void needsRendering(String feature) {}

  /** Like {@link #needsRendering}, for a feature that no stream states at all. */
  public void needsTimer(String feature) {
    needsRendering(feature);
  }
}
