package org.furkit.engine.chip.opn;

import org.furkit.core.chip.OpnChips;
import org.furkit.core.common.Numbers;
import org.furkit.engine.DacFormat;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.state.ChipContext;

/**
 * The YM2612's DAC: a register for one level, which software must feed. A stream does that, or else
 * plain writes do, of one sample or of the two that DualPCM mixes at a fixed rate.
 */
final class Dac {
  private static final int CLOCKS_PER_MIX = 576;
  private static final int SAMPLES_PER_INTERRUPT_CYCLE = 4;
  private static final int MIDDLE = 0x80;

  private final Bus bus;
  private final boolean mixes;
  private final SampleStream[] streams;
  private final int mixRate;
  private final int interruptLength;
  private int mixPhase;
  private int interruptLeft;
  private boolean muted;

  Dac(Wiring wiring, boolean mixes) {
    ChipContext context = wiring.context();
    this.bus = wiring.bus();
    this.mixes = mixes;
    mixRate = bus.clock() / CLOCKS_PER_MIX;
    interruptLength = OpnChips.INTERRUPT_CYCLES.get(context.flags()) * SAMPLES_PER_INTERRUPT_CYCLE;
    streams = new SampleStream[mixes ? 2 : 1];
    for (int i = 0; i < streams.length; i++) {
      DacPort port =
          new DacPort(wiring.fmChannels() - 1 + i, Registers.DAC_LEVEL, DacFormat.UNSIGNED_8);
      streams[i] = bus.openStream(port);
    }
  }

  boolean mixes() {
    return mixes;
  }

  /** The stream of the sixth channel for 0, and of DualPCM's second for 1. */
  SampleStream stream(int number) {
    return streams[number];
  }

  void reset() {
    mixPhase = 0;
    interruptLeft = 0;
    muted = false;
    for (SampleStream stream : streams) {
      stream.setReversed(false);
    }
  }

  /** Notes that a sample is starting, which software may have to mix with another. */
  void sampleStarts() {
    if (mixes) {
      bus.needsRendering("DualPCM samples");
    }
  }

  /** Makes no more writes until the next reset. */
  void mute() {
    muted = true;
  }

  /** A console's sound driver stops feeding the DAC while it handles each tick. */
  void interrupt() {
    interruptLeft = interruptLength;
  }

  /** Makes the writes of a tick. The second voice counts only if the DAC {@link #mixes}. */
  void render(int samples, DacVoice first, DacVoice second) {
    int skipped = Math.min(Math.max(0, interruptLeft), samples);
    interruptLeft -= skipped;
    for (int at = skipped; at < samples; at++) {
      int level = mixes ? mix(first.sampler, second.sampler) : first.step();
      if (level != DacSampler.NO_LEVEL && !muted) {
        bus.writeAt(at, Registers.DAC_LEVEL, level + MIDDLE);
      }
    }
  }

  private int mix(DacSampler first, DacSampler second) {
    mixPhase += mixRate;
    if (mixPhase <= Bus.SAMPLE_RATE) {
      return DacSampler.NO_LEVEL;
    }
    mixPhase -= Bus.SAMPLE_RATE;
    int sum = first.resample(mixRate) + second.resample(mixRate);
    return Numbers.clamp(sum, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }
}
