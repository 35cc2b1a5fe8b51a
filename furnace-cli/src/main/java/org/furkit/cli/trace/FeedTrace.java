package org.furkit.cli.trace;

import java.io.IOException;
import org.furkit.engine.SampleFeed;

/** Writes what has changed about the sample that software feeds to a DAC. */
final class FeedTrace {
  private final SampleFeed feed;
  private int rate;
  private double volume;

  FeedTrace(SampleFeed feed) {
    this.feed = feed;
  }

  void write(TickLine line) throws IOException {
    boolean changed =
        feed.sample() != SampleFeed.NO_SAMPLE && (feed.rate() != rate || feed.volume() != volume);
    if (!feed.started() && !feed.stopped() && !changed) {
      return;
    }
    line.beginEntry("samples", feed.channel());
    if (feed.stopped()) {
      line.flag("stop", true);
    } else {
      writePlaying(line);
    }
    line.endEntry();
  }

  private void writePlaying(TickLine line) throws IOException {
    if (feed.started()) {
      line.number("play", feed.sample());
      if (feed.offset() != 0) {
        line.number("offset", feed.offset());
      }
      if (feed.reversed()) {
        line.flag("reversed", true);
      }
    }
    rate = feed.rate();
    volume = feed.volume();
    line.number("rate", rate);
    line.decimal("gain", volume);
  }
}
