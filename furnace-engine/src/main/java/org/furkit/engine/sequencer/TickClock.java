package org.furkit.engine.sequencer;

/** Measures ticks in output samples, carrying the fractions over so that no time is lost. */
public final class TickClock {
  private final double sampleRate;
  private double rate = 1;
  private int wholeSamples;
  private double leftOver;
  private double remainder;
  private int tickSamples;
  private boolean rateChanged;

  /** A clock for output at {@code sampleRate} hertz. */
  public TickClock(int sampleRate) {
    this.sampleRate = sampleRate;
  }

  /** The ticks in a second. */
  public double rate() {
    return rate;
  }

  /** The length of the current tick in samples. */
  public int tickSamples() {
    return tickSamples;
  }

  /** Whether an effect set the rate in this tick. Furnace's per-tick chip timers then sit out. */
  public boolean rateChanged() {
    return rateChanged;
  }

  /** Sets the rate of the ticks to come. */
  void setRate(double ticksPerSecond) {
    rate = ticksPerSecond >= 1 ? ticksPerSecond : 1;
    wholeSamples = (int) (sampleRate / rate);
    leftOver = sampleRate % rate;
  }

  /** Sets the rate, starting with the current tick. */
  void changeRate(double ticksPerSecond) {
    setRate(ticksPerSecond);
    tickSamples = wholeSamples;
    remainder = 0;
    rateChanged = true;
  }

  void dropRemainder() {
    remainder = 0;
  }

  void beginTick() {
    rateChanged = false;
    tickSamples = wholeSamples;
    remainder += leftOver;
    if (remainder >= rate) {
      remainder -= rate;
      tickSamples++;
    }
  }
}
