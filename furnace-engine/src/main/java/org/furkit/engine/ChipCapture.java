package org.furkit.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.PlaybackState;

/** Keeps what one chip's driver says, for a {@link Player} to hand out. */
final class ChipCapture extends ChipSink {
  final List<MemoryImage> memories = new ArrayList<>();
  final List<SampleFeed> feeds = new ArrayList<>();
  final Set<String> softwareFeatures = new LinkedHashSet<>();

  private final PlaybackState state;
  private final int chip;
  private final Writes writes;

  ChipCapture(PlaybackState state, int chip, Writes writes) {
    this.state = state;
    this.chip = chip;

    this.writes = writes;
  }

  @Override
  public void write(int time, int register, int value) {
    writes.add(chip, time, register, value);
  }

  @Override
  public void load(MemoryImage image) {
    memories.add(image);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    SampleFeed feed = new SampleFeed(chip, state.song().firstChannel(chip) + dac.channel(), dac);
    feeds.add(feed);
    return feed.stream(state.samples());
  }

  @Override
  public void needsTimer(String feature) {
    softwareFeatures.add(feature);
  }
}
