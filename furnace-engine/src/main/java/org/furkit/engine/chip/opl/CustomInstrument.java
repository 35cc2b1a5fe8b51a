package org.furkit.engine.chip.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;

import org.furkit.core.model.OperatorParameter;
import org.furkit.engine.chip.fm.LivePatch;

/**
 * A channel's patch as the OPLL's custom instrument. The chip has only one, so each register holds
 * what any channel wrote last. The carrier's level is not part of it: that is the channel's volume.
 */
final class CustomInstrument {
  static final int CARRIER = 1;

  /** The bit of the SSG envelope in which instruments keep the OPLL's sustain. */
  static final int HOLD = 8;

  private static final int MODULATOR = 0;
  private static final int MAX_MODULATOR_LEVEL = 63;
  private static final int MAX_CARRIER_LEVEL = 15;

  private final LivePatch patch;
  private final OpllRegisters registers;

  CustomInstrument(LivePatch patch, OpllRegisters registers) {
    this.patch = patch;
    this.registers = registers;
  }

  /** Changes the patch, without telling the chip. */
  void set(int index, OperatorParameter parameter, int value) {
    switch (parameter) {
      case SUSTAIN -> patch.set(index, SSG_ENVELOPE, (value & 1) * HOLD);
      case TOTAL_LEVEL -> {
        int max = index == CARRIER ? MAX_CARRIER_LEVEL : MAX_MODULATOR_LEVEL;
        patch.set(index, parameter, value & max);
      }
      default -> patch.set(index, parameter, value);
    }
  }

  /** Writes the register that holds a parameter, if the chip has one. */
  void write(int index, OperatorParameter parameter) {
    switch (parameter) {
      case TREMOLO, VIBRATO, SUSTAIN, KEY_SCALE_RATE, MULTIPLIER -> {
        int sustain = (patch.get(index, SSG_ENVELOPE) & HOLD) / HOLD;
        registers.character(index, OperatorBytes.character(patch, index, sustain));
      }
      case ATTACK_RATE, DECAY_RATE ->
          registers.attackAndDecay(index, OperatorBytes.attackAndDecay(patch, index));
      case SUSTAIN_LEVEL, RELEASE_RATE ->
          registers.sustainAndRelease(index, OperatorBytes.sustainAndRelease(patch, index));
      case TOTAL_LEVEL, LEVEL_SCALING -> {
        if (index == MODULATOR) {
          int level = patch.get(MODULATOR, TOTAL_LEVEL) & MAX_MODULATOR_LEVEL;
          registers.modulatorLevel(OperatorBytes.withLevelScaling(patch, MODULATOR, level));
        } else {
          writeFeedback();
        }
      }
      default -> {}
    }
  }

  /** Instruments keep the two half-wave switches in their LFO sensitivities. */
  void writeFeedback() {
    int halfWaves = (patch.fms() & 1) << 4 | (patch.ams() & 1) << 3;
    registers.feedback(
        OperatorBytes.withLevelScaling(patch, CARRIER, halfWaves | patch.feedback()));
  }

  void writeAll() {
    for (int index = MODULATOR; index <= CARRIER; index++) {
      write(index, MULTIPLIER);
      write(index, LEVEL_SCALING);
      write(index, ATTACK_RATE);
      write(index, RELEASE_RATE);
    }
  }
}
