package org.furkit.engine;

import java.util.List;
import java.util.Set;
import org.furkit.core.chip.ChipDescription;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Song;
import org.furkit.engine.sequencer.Ensemble;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.voice.ChipSet;

/** Stands between the sequencer and the chips, and keeps the state of each channel. */
final class ObservedChips implements Ensemble {
  private final ChipSet chips;
  private final Set<Integer> mutedChannels;
  private final ChannelState[] channels;

  ObservedChips(Song song, ChipSet chips, Set<Integer> mutedChannels) {
    this.chips = chips;
    this.mutedChannels = mutedChannels;
    channels = new ChannelState[song.channelCount()];
    for (int channel = 0; channel < channels.length; channel++) {
      int index = song.chipOfChannel(channel);
      Chip chip = song.chips().get(index);
      channels[channel] =
          new ChannelState(
              ChipDescription.of(chip.type())
                  .maxVolume(chip.flags(), channel - song.firstChannel(index)));
    }
  }

  ChannelState channel(int channel) {
    return channels[channel];
  }

  void beginTick() {
    for (ChannelState channel : channels) {
      channel.forgetKey();
    }
  }

  @Override
  public List<Voice> reset() {
    List<Voice> voices = chips.reset();
    for (int channel : chips.channels()) {
      if (!mutedChannels.contains(channel)) {
        voices.set(channel, channels[channel].follow(voices.get(channel)));
      }
    }
    return voices;
  }

  @Override
  public void tick() {
    chips.tick();
  }

  @Override
  public void beginSeek() {
    chips.beginSeek();
  }

  @Override
  public void endSeek() {
    chips.endSeek();
    for (ChannelState channel : channels) {
      channel.endSeek();
    }
  }
}
