package org.furkit.vgm.chip.opn;

import org.furkit.core.common.Numbers;
import org.furkit.vgm.chip.ChipContext;
import org.furkit.vgm.chip.bus.Bus;
import org.furkit.vgm.chip.bus.SampleStream;
import org.furkit.vgm.chip.sample.DacSamples;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;

/**
 * The YM2612's DAC: a register for one level, which software must feed. A stream does that, or else
 * plain writes do, of one sample or of the two that DualPCM mixes at a fixed rate.
 */
final class Dac {
  private static final int INITIAL_RATE = 32_000;
  private static final int CLOCKS_PER_MIX = 576;
  private static final int SAMPLES_PER_INTERRUPT_CYCLE = 4;
  private static final int MIDDLE = 0x80;

  private final ChipContext context;
  private final Bus bus;
  private final boolean mixes;
  private final SampleStream stream;
  private final int mixRate;
  private final int interruptLength;
  private int mixPhase;
  private int interruptLeft;
  private boolean muted;

  Dac(ChipContext context, Bus bus, boolean mixes) {
    this.context = context;
    this.bus = bus;
    this.mixes = mixes;
    mixRate = bus.port().clock() / CLOCKS_PER_MIX;
    interruptLength = context.flags().getInt("interruptSimCycles", 0) * SAMPLES_PER_INTERRUPT_CYCLE;
    if (context.rendersPcm()) {
      stream = SampleStream.NONE;
    } else {
      // Furnace aims a second chip's stream at the first.
      Bus target = bus.port().isSecond() ? context.share(VgmChip.YM2612, false) : bus;
      stream =
          target.addStream(
              Registers.DAC_LEVEL,
              BankType.UNSIGNED_8,
              INITIAL_RATE,
              sample -> DacSamples.unsigned(sample, Byte.SIZE));
    }
  }

  boolean mixes() {
    return mixes;
  }

  SampleStream stream() {
    return stream;
  }

  void reset() {
    mixPhase = 0;
    interruptLeft = 0;
    muted = false;
    stream.setReversed(false);
  }

  /** Notes that a sample is starting, which a stream may not be able to play. */
  void sampleStarts() {
    if (mixes) {
      context.needsRendering("DualPCM samples");
    } else if (bus.port().isSecond()) {
      context.needsRendering("samples on a second YM2612");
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
      int level = mixes ? mix(first, second) : first.step();
      if (level != DacVoice.NO_LEVEL && !muted) {
        bus.writeAt(at, Registers.DAC_LEVEL, level + MIDDLE);
      }
    }
  }

  private int mix(DacVoice first, DacVoice second) {
    mixPhase += mixRate;
    if (mixPhase <= VgmLog.SAMPLE_RATE) {
      return DacVoice.NO_LEVEL;
    }
    mixPhase -= VgmLog.SAMPLE_RATE;
    int sum = first.resample(mixRate) + second.resample(mixRate);
    return Numbers.clamp(sum, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }
}
