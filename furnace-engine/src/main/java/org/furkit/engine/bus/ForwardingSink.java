package org.furkit.engine.bus;

import java.util.function.IntSupplier;
import org.furkit.engine.MemoryImage;

/** Passes all calls on to another sink, but for the writes that a subclass holds back. */
public abstract class ForwardingSink extends ChipSink {
  private final ChipSink sink;

  protected ForwardingSink(ChipSink sink) {
    this.sink = sink;
  }

  /** Hears of each write, and returns whether it is passed on. */
  protected abstract boolean passes(int register, int value);

  @Override
  public final void write(int time, int register, int value) {
    if (passes(register, value)) {
      sink.write(time, register, value);
    }
  }

  @Override
  public final void writeRendered(int time, int register, int value) {
    if (passes(register, value)) {
      sink.writeRendered(time, register, value);
    }
  }

  @Override
  public void load(MemoryImage image) {
    sink.load(image);
  }

  @Override
  public void samplePlays(int memory, int sample) {
    sink.samplePlays(memory, sample);
  }

  @Override
  public final SampleStream openStream(DacPort dac, IntSupplier time) {
    return sink.openStream(dac, time);
  }

  @Override
  public final void needsRendering(String feature) {
    sink.needsRendering(feature);
  }
}
