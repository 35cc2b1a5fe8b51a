package org.furkit.engine.mute;

import java.util.Set;
import org.furkit.core.model.Chip;
import org.furkit.engine.bus.ChipSink;
import org.furkit.engine.bus.ForwardingSink;

/** Drops the writes that only muted channels need, those of a reset too. */
public final class ChannelFilter extends ForwardingSink {
  private final RegisterMap map;
  private final long heard;

  private ChannelFilter(ChipSink sink, RegisterMap map, long heard) {
    super(sink);
    this.map = map;
    this.heard = heard;
  }

  /**
   * Returns a filter in front of a chip's sink, or the sink itself if none of its channels is
   * muted.
   *
   * @param muted channels of the song, among which the chip's start at {@code firstChannel}
   */
  public static ChipSink around(ChipSink sink, Chip chip, int firstChannel, Set<Integer> muted) {
    int count = chip.type().channelCount();
    long heard = 0;
    for (int channel = 0; channel < count; channel++) {
      heard |= muted.contains(firstChannel + channel) ? 0 : RegisterMap.only(channel);
    }
    return Long.bitCount(heard) == count
        ? sink
        : new ChannelFilter(sink, RegisterMaps.of(chip), heard);
  }

  @Override
  protected boolean passes(int register, int value) {
    return (map.channelsOf(register, value) & heard) != 0;
  }
}
