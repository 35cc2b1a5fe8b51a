package org.furkit.hardware;

import java.util.OptionalInt;
import java.util.Set;

/**
 * What to export. Immutable: start from {@link #DEFAULT}. A value out of range is an {@link
 * IllegalArgumentException}.
 */
public final class HardwareOptions {
  /** The highest {@link #rate}. */
  public static final int MAX_RATE = 65_535;

  /** Every channel that the format holds, looping. */
  public static final HardwareOptions DEFAULT =
      new HardwareOptions(OptionalInt.empty(), true, Set.of(), 60, false);

  private final OptionalInt subsong;
  private final boolean loop;
  private final Set<Integer> channels;
  private final int rate;
  private final boolean asFurnace;

  private HardwareOptions(
      OptionalInt subsong, boolean loop, Set<Integer> channels, int rate, boolean asFurnace) {
    this.subsong = subsong;
    this.loop = loop;
    this.channels = channels;
    this.rate = rate;
    this.asFurnace = asFurnace;
  }

  /**
   * Returns the one subsong to export, counted from 0. Without one, a format that {@linkplain
   * HardwareFormat#hasTracks has tracks} takes all, and another takes the first.
   */
  public OptionalInt subsong() {
    return subsong;
  }

  /** Returns whether the file loops, as it does by default; otherwise it plays the song once. */
  public boolean loop() {
    return loop;
  }

  /** Returns the channels to play, counted from 0 through all chips. Empty stands for all. */
  public Set<Integer> channels() {
    return channels;
  }

  /** Returns a ZSM file's ticks in a second, 60 by default. Other formats follow the song. */
  public int rate() {
    return rate;
  }

  /** Returns whether a ZSM file has the faults of Furnace's own. No other format heeds it. */
  public boolean asFurnace() {
    return asFurnace;
  }

  /** Returns these options with another {@link #subsong}. */
  public HardwareOptions withSubsong(int value) {
    require(value >= 0, "a subsong counts from 0");
    return new HardwareOptions(OptionalInt.of(value), loop, channels, rate, asFurnace);
  }

  /** Returns these options with another {@link #loop}. */
  public HardwareOptions withLoop(boolean value) {
    return new HardwareOptions(subsong, value, channels, rate, asFurnace);
  }

  /** Returns these options with other {@link #channels}. */
  public HardwareOptions withChannels(Set<Integer> value) {
    require(value.stream().allMatch(channel -> channel >= 0), "channels count from 0");
    return new HardwareOptions(subsong, loop, Set.copyOf(value), rate, asFurnace);
  }

  /** Returns these options with another {@link #rate}. */
  public HardwareOptions withRate(int value) {
    require(value >= 1 && value <= MAX_RATE, "the rate must be from 1 to " + MAX_RATE);
    return new HardwareOptions(subsong, loop, channels, value, asFurnace);
  }

  /** Returns these options with another {@link #asFurnace}. */
  public HardwareOptions withAsFurnace(boolean value) {
    return new HardwareOptions(subsong, loop, channels, rate, value);
  }

  private static void require(boolean condition, String rule) {
    if (!condition) {
      throw new IllegalArgumentException(rule);
    }
  }
}
