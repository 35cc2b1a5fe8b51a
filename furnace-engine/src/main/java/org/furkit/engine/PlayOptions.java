package org.furkit.engine;

import java.util.Set;
import org.furkit.engine.bus.Bus;

/** What a {@link Player} plays. Everything counts from 0. */
public final class PlayOptions {
  /** The first subsong, on all chips and channels. */
  public static final PlayOptions DEFAULT = builder().build();

  private final int subsong;
  private final Set<Integer> chips;
  private final Set<Integer> mutedChannels;
  private final int timerRate;
  private final boolean asFurnaceExports;

  private PlayOptions(Builder builder) {
    subsong = builder.subsong;
    chips = builder.chips;
    mutedChannels = builder.mutedChannels;
    timerRate = builder.timerRate;
    asFurnaceExports = builder.asFurnaceExports;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the subsong. */
  public int subsong() {
    return subsong;
  }

  /** Returns the chips to play, or none for all. */
  public Set<Integer> chips() {
    return chips;
  }

  /** Returns the channels that get no notes. */
  public Set<Integer> mutedChannels() {
    return mutedChannels;
  }

  /** Returns the rate in hertz at which {@link Player#timerSteps} counts. */
  public int timerRate() {
    return timerRate;
  }

  /** Returns whether the drivers act as in Furnace's exports, where those differ from playback. */
  public boolean asFurnaceExports() {
    return asFurnaceExports;
  }

  /** Collects options. Whether they suit a song is checked when it is played. */
  public static final class Builder {
    private int subsong;
    private Set<Integer> chips = Set.of();
    private Set<Integer> mutedChannels = Set.of();

    private int timerRate = Bus.SAMPLE_RATE;
    private boolean asFurnaceExports;

    private Builder() {}

    /** Picks the subsong. */
    public Builder subsong(int value) {
      subsong = value;
      return this;
    }

    /** Plays only these chips. The others' channels still steer the song, by speeds and jumps. */
    public Builder chips(Set<Integer> value) {
      chips = Set.copyOf(value);
      return this;
    }

    /**
     * Keeps notes, volumes and panning from these of the song's channels. Their other effects still
     * count, and a chip's reset still writes their registers.
     */
    public Builder mutedChannels(Set<Integer> value) {
      mutedChannels = Set.copyOf(value);
      return this;
    }

    /**
     * Sets the rate in hertz at which {@link Player#timerSteps} counts, which is 44,100 at first.
     *
     * @throws IllegalArgumentException unless it is positive
     */
    public Builder timerRate(int value) {
      if (value <= 0) {
        throw new IllegalArgumentException("a timer rate of " + value + " Hz");
      }
      timerRate = value;
      return this;
    }

    /** Has the drivers act as in Furnace's exports, where those differ from what it plays. */
    public Builder asFurnaceExports(boolean value) {
      asFurnaceExports = value;
      return this;
    }

    /** Returns the options. */
    public PlayOptions build() {
      return new PlayOptions(this);
    }
  }
}
