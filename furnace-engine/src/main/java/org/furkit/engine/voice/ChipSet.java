package org.furkit.engine.voice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.furkit.engine.sequencer.Ensemble;
import org.furkit.engine.sequencer.Sequencer;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.PlaybackState;

/** The drivers of one playback, each on the channels of its chip. */
public final class ChipSet implements Ensemble {
  private record Slot(ChipContext context, int firstChannel, int channelCount, ChipDriver driver) {}

  private final PlaybackState state;
  private final List<Slot> slots = new ArrayList<>();
  private ChipDriver[] drivers = {};

  /** A set with no chips yet. The channels of a chip that is never added only steer the song. */
  public ChipSet(PlaybackState state) {
    this.state = state;
  }

  /** Sets up one of the song's chips. If its connector throws, the set stays as it was. */
  public void add(ChipContext context, ChipDriver.Factory factory) {
    ChipDriver driver = factory.create(context);
    int firstChannel = state.song().firstChannel(context.index());
    slots.add(new Slot(context, firstChannel, context.type().channelCount(), driver));
    drivers = Arrays.copyOf(drivers, slots.size());
    drivers[slots.size() - 1] = driver;
  }

  /** Resets the chips, and returns a sequencer that stands before the first tick. */
  public Sequencer start() {
    return new Sequencer(state.score(), state.clock(), state.tuning(), this);
  }

  /** The song's chips that are in the set, counted from 0. */
  public List<Integer> chips() {
    List<Integer> chips = new ArrayList<>();
    for (Slot slot : slots) {
      chips.add(slot.context.index());
    }
    return chips;
  }

  /** The song's channels that are in the set. */
  public int[] channels() {
    int[] channels = new int[state.score().channelCount()];
    int count = 0;
    for (Slot slot : slots) {
      for (int i = 0; i < slot.channelCount; i++) {
        channels[count++] = slot.firstChannel + i;
      }
    }
    return Arrays.copyOf(channels, count);
  }

  @Override
  public List<Voice> reset() {
    List<Voice> voices =
        new ArrayList<>(Collections.nCopies(state.score().channelCount(), Voice.SILENT));
    for (Slot slot : slots) {
      slot.context.legacyBank().select(0);
      List<Voice> own = slot.driver.restart();
      for (int i = 0; i < slot.channelCount; i++) {
        int channel = slot.firstChannel + i;
        boolean muted = state.settings().mutedChannels().contains(channel);
        voices.set(channel, muted ? new MutedVoice(own.get(i)) : own.get(i));
      }
    }
    return voices;
  }

  @Override
  public void tick() {
    for (ChipDriver driver : drivers) {
      driver.tick();
    }
  }

  @Override
  public void beginSeek() {
    state.buses().setSeeking(true);
  }

  @Override
  public void endSeek() {
    state.buses().setSeeking(false);
    for (Slot slot : slots) {
      slot.driver.refresh();
    }
  }

  /** Lets the time of the tick that has just been played go by, rendering its writes if so set. */
  public void elapse() {
    if (state.settings().rendersPcm()) {
      for (ChipDriver driver : drivers) {
        driver.render(state.clock().tickSamples());
      }
    }
    state.buses().endTick();
  }
}
