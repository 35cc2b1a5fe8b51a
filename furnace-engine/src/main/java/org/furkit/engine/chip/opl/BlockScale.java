package org.furkit.engine.chip.opl;

import org.furkit.core.common.Numbers;
import org.furkit.engine.chip.fm.LivePatch;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.Tuning;

/**
 * One channel's pitch, counted as the F-number that it would have in block 0. Slides and detune
 * double with each block, so that they sound about the same in every octave.
 */
final class BlockScale extends FrequencyScale {
  static final int OPL_BITS = 10;
  static final int OPLL_BITS = 9;

  private static final int MAX_BLOCK = 7;

  /** The ten-bit F-number of a C, at which the next block takes over. */
  private static final int OCTAVE_END = 686;

  private final LivePatch patch = new LivePatch();
  private final int bits;
  private boolean waiting;

  /** A scale for F-numbers of {@code bits} bits. */
  BlockScale(Tuning tuning, int clock, double factor, int bits) {
    super(tuning, clock, factor, 0, 1);
    this.bits = bits;
  }

  /** The channel's patch, which can fix the block. */
  LivePatch patch() {
    return patch;
  }

  @Override
  public int register(Pitch pitch) {
    return tuning.isLinear()
        ? super.register(pitch)
        : detune(pitch.base(), pitch, 2 << block(pitch.base()));
  }

  @Override
  public boolean slide(Pitch pitch, int step, int targetNote) {
    return slideTo(pitch, step, base(targetNote));
  }

  /** Moves a pitch towards a base. On the OPL, it waits a tick before it enters another block. */
  boolean slideTo(Pitch pitch, int step, int goal) {
    if (tuning.isLinear()) {
      return pitch.approach(goal, step);
    }
    int from = pitch.base();
    int stride = step << block(from);
    int next = goal > from ? Math.min(from + stride, goal) : Math.max(from - stride, goal);
    waiting = bits == OPL_BITS && !waiting && block(next) != block(from);
    return !waiting && pitch.approach(goal, stride);
  }

  /** The block and the F-number of a frequency, packed as the chip's registers have them. */
  int pack(int frequency) {
    int held = Numbers.clamp(frequency, 0, (1 << (bits + MAX_BLOCK)) - 1);
    int block = block(held);
    int maxNumber = (1 << bits) - 1;
    if (block > MAX_BLOCK && bits == OPLL_BITS) {
      return MAX_BLOCK << bits | maxNumber;
    }
    block = Math.min(block, MAX_BLOCK);
    return block << bits | Math.min(held >> block, maxNumber);
  }

  private int block(int frequency) {
    if (patch.block() > 0) {
      return patch.block() - 1;
    }
    // In 16 bits, as Furnace has it for a slide that has left the range.
    char octaveEnds = (char) (frequency / (OCTAVE_END >> (OPL_BITS - bits)));
    return Numbers.bitLength(octaveEnds);
  }
}
