package org.furkit.vgm.export.chip;

import org.furkit.engine.bus.SampleStream;

/** Drops sample offsets, and reports each that would have moved a sample. */
final class OffsetlessStream extends ForwardingStream {
  private final Runnable report;
  private boolean playing;
  private boolean offsetWaits;

  OffsetlessStream(SampleStream stream, Runnable report) {
    super(stream);
    this.report = report;
  }

  @Override
  public void seek(int frame) {
    offsetWaits = frame > 0;
    reportLostOffset();
  }

  @Override
  public void play(int sample) {
    super.play(sample);
    playing = true;
    reportLostOffset();
  }

  @Override
  public void stop() {
    super.stop();
    playing = false;
  }

  private void reportLostOffset() {
    if (playing && offsetWaits) {
      offsetWaits = false;
      report.run();
    }
  }
}
