package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.VIBRATO;

import org.furkit.engine.chip.fm.LivePatch;

/** An operator's registers, whose fields are laid out alike on the OPL and on the OPLL. */
final class OperatorBytes {
  private OperatorBytes() {}

  /** Tremolo, vibrato, sustain, key scale rate and multiplier. */
  static int character(LivePatch patch, int index, int sustain) {
    return patch.get(index, TREMOLO) << 7
        | patch.get(index, VIBRATO) << 6
        | sustain << 5
        | patch.get(index, KEY_SCALE_RATE) << 4
        | patch.get(index, MULTIPLIER);
  }

  static int attackAndDecay(LivePatch patch, int index) {
    return patch.get(index, ATTACK_RATE) << 4 | patch.get(index, DECAY_RATE);
  }

  static int sustainAndRelease(LivePatch patch, int index) {
    return patch.get(index, SUSTAIN_LEVEL) << 4 | patch.get(index, RELEASE_RATE);
  }

  /** The level scaling, above some other bits. */
  static int withLevelScaling(LivePatch patch, int index, int lowBits) {
    return patch.get(index, LEVEL_SCALING) << 6 | lowBits;
  }
}
