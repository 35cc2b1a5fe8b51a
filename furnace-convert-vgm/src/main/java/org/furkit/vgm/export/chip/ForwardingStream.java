package org.furkit.vgm.export.chip;

import org.furkit.engine.bus.SampleStream;

/** Passes all calls on to a stream, for a subclass to change some. */
abstract class ForwardingStream implements SampleStream {
  private final SampleStream stream;

  ForwardingStream(SampleStream stream) {
    this.stream = stream;
  }

  @Override
  public void play(int sample) {
    stream.play(sample);
  }

  @Override
  public void setRate(int hertz) {
    stream.setRate(hertz);
  }

  @Override
  public void stop() {
    stream.stop();
  }

  @Override
  public void setReversed(boolean reversed) {
    stream.setReversed(reversed);
  }

  @Override
  public void seek(int frame) {
    stream.seek(frame);
  }

  @Override
  public void setVolume(double gain) {
    stream.setVolume(gain);
  }
}
