package org.furkit.vgm.export.chip;

import java.util.function.IntConsumer;
import org.furkit.engine.bus.SampleStream;

/** Tells a listener of each sample that starts, so that it can warn. */
final class WatchedStream extends ForwardingStream {
  private final IntConsumer listener;

  WatchedStream(SampleStream stream, IntConsumer listener) {
    super(stream);
    this.listener = listener;
  }

  @Override
  public void play(int sample) {
    listener.accept(sample);
    super.play(sample);
  }
}
