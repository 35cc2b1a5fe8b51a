package org.furkit.engine.chip.fm;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.COARSE_DETUNE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TREMOLO;

import org.furkit.core.model.FmPatch;
import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.state.RegisterCache;

/**
 * The operator registers of OPM and OPN, which hold the same fields at different addresses.
 *
 * <pre>
 * row 0  -DDDMMMM  detune, multiplier
 *     1  -LLLLLLL  total level
 *     2  SS-AAAAA  rate scaling, attack rate
 *     3  T--DDDDD  tremolo, decay rate
 *     4  CC-SSSSS  coarse detune (OPM only), sustain rate
 *     5  LLLLRRRR  sustain level, release rate
 *     6  ----EEEE  SSG envelope (OPN only)
 * </pre>
 */
public abstract class FourOpRegisters {
  /** The total level of an operator that makes no sound. */
  public static final int SILENT = 127;

  /** The bits of a channel's sides. */
  public static final int LEFT = 2;

  public static final int RIGHT = 1;
  public static final int BOTH_SIDES = LEFT | RIGHT;
  public static final int ALL_KEYS = 0b1111;

  private static final int FREQUENCY_ROW = 0;
  private static final int LEVEL_ROW = 1;
  private static final int ATTACK_ROW = 2;
  private static final int DECAY_ROW = 3;
  private static final int SUSTAIN_ROW = 4;
  private static final int RELEASE_ROW = 5;
  private static final int SSG_ROW = 6;
  private static final int NO_ROW = -1;

  private static final int FASTEST_RELEASE = 0x0F;
  private static final int LOWEST_SUSTAIN = 0xF0;

  /** Instruments count detune from -3 up, and the chip has a sign and a magnitude. */
  private static final int[] DETUNE_BITS = {7, 6, 5, 0, 1, 2, 3, 4};

  protected final RegisterCache cache;
  private final boolean hasSsgEnvelope;

  /** A chip has either the SSG envelope or else the coarse detune. */
  protected FourOpRegisters(RegisterCache cache, boolean hasSsgEnvelope) {
    this.cache = cache;
    this.hasSsgEnvelope = hasSsgEnvelope;
  }

  /** The register of an operator in one of the rows above. */
  protected abstract int address(int row, int channel, int index);

  /** Sets the algorithm and feedback. */
  public abstract void algorithm(int channel, LivePatch patch, int sides);

  /** Sets how much the LFO moves the pitch and the level. */
  public abstract void sensitivity(int channel, LivePatch patch, int sides);

  /** Switches the outputs. */
  public abstract void sides(int channel, LivePatch patch, int sides);

  /** Writes the pitch at once. */
  public abstract void frequency(int channel, int value);

  /** Writes the keys at once: a bit for each operator's position. */
  public abstract void keys(int channel, int operators);

  /** Writes what has been set in this tick. */
  public final void flush() {
    cache.flush();
  }

  public final void level(int channel, int index, int attenuation) {
    cache.set(address(LEVEL_ROW, channel, index), attenuation);
  }

  /** Sets the register that holds a parameter other than the level, if the chip has one. */
  public final void parameter(int channel, LivePatch patch, int index, OperatorParameter changed) {
    int row = rowOf(changed);
    if (row != NO_ROW) {
      cache.set(address(row, channel, index), value(row, patch, index));
    }
  }

  /** Sets all of an operator but its level. */
  public final void operator(int channel, LivePatch patch, int index) {
    for (int row = 0; row <= (hasSsgEnvelope ? SSG_ROW : RELEASE_ROW); row++) {
      if (row != LEVEL_ROW) {
        cache.set(address(row, channel, index), value(row, patch, index));
      }
    }
  }

  /** Makes a released operator die away as fast as it can, until {@link #restoreRelease}. */
  public final void hastenRelease(int channel, int index) {
    cache.write(address(RELEASE_ROW, channel, index), FASTEST_RELEASE);
  }

  public final void restoreRelease(int channel, LivePatch patch, int index) {
    cache.write(address(RELEASE_ROW, channel, index), value(RELEASE_ROW, patch, index));
  }

  /** Ends whatever a channel is playing, quickly. */
  public final void silence(int channel) {
    for (int index = 0; index < FmPatch.OPERATORS; index++) {
      cache.write(address(RELEASE_ROW, channel, index), LOWEST_SUSTAIN | FASTEST_RELEASE);
    }
    keys(channel, 0);
  }

  private int rowOf(OperatorParameter parameter) {
    return switch (parameter) {
      case DETUNE, MULTIPLIER -> FREQUENCY_ROW;
      case RATE_SCALING, ATTACK_RATE -> ATTACK_ROW;
      case TREMOLO, DECAY_RATE -> DECAY_ROW;
      case SUSTAIN_RATE -> SUSTAIN_ROW;
      case COARSE_DETUNE -> hasSsgEnvelope ? NO_ROW : SUSTAIN_ROW;
      case SUSTAIN_LEVEL, RELEASE_RATE -> RELEASE_ROW;
      case SSG_ENVELOPE -> hasSsgEnvelope ? SSG_ROW : NO_ROW;
      default -> NO_ROW;
    };
  }

  private int value(int row, LivePatch patch, int index) {
    return switch (row) {
      case FREQUENCY_ROW ->
          DETUNE_BITS[patch.getMasked(index, DETUNE)] << 4 | patch.getMasked(index, MULTIPLIER);
      case ATTACK_ROW -> patch.get(index, RATE_SCALING) << 6 | patch.getMasked(index, ATTACK_RATE);
      case DECAY_ROW -> patch.get(index, TREMOLO) << 7 | patch.getMasked(index, DECAY_RATE);
      case SUSTAIN_ROW ->
          (hasSsgEnvelope ? 0 : patch.get(index, COARSE_DETUNE) << 6)
              | patch.getMasked(index, SUSTAIN_RATE);
      case RELEASE_ROW ->
          patch.get(index, SUSTAIN_LEVEL) << 4 | patch.getMasked(index, RELEASE_RATE);
      default -> patch.getMasked(index, SSG_ENVELOPE);
    };
  }
}
