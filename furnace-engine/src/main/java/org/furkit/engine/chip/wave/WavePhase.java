package org.furkit.engine.chip.wave;

import org.furkit.core.chip.WavetableChips;
import org.furkit.engine.sequencer.TickClock;
import org.furkit.engine.state.ChipContext;

/**
 * Estimates which step of its waveform a channel has reached. Some chips go back to the first step
 * when a waveform is loaded; rotating the new one by this estimate hides the click.
 */
public final class WavePhase {
  private final TickClock ticks;
  private final int cyclesPerSecond;
  private int step;
  private int cycles;

  /** An estimate for a channel whose period counts the given cycles. A chip flag can disable it. */
  public WavePhase(ChipContext context, int cyclesPerSecond) {
    this.ticks = context.ticks();
    this.cyclesPerSecond = WavetableChips.NO_ANTI_CLICK.get(context.flags()) ? 0 : cyclesPerSecond;
  }

  /** Lets one tick pass at {@code period} cycles a step. */
  public void advance(int period) {
    if (period > 0 && !ticks.rateChanged()) {
      // In single precision, as the estimate must drift exactly as Furnace's does.
      cycles = (int) (cycles + cyclesPerSecond / (float) ticks.rate());
      int steps = cycles / period;
      step += steps;
      cycles -= steps * period;
    }
  }

  public void reset() {
    step = 0;
    cycles = 0;
  }

  /** The step to load first, of a waveform whose {@code width} is a power of two. */
  public int rotation(int width) {
    step &= width - 1;
    return step;
  }
}
