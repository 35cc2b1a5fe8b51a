package org.furkit.importer.opn;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmPatch;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.fm.Register;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Source;

/** The registers of an OPN channel, which most formats store as the chip takes them. */
final class OpnRegisters {
  /** An operator's registers 0x30 to 0x90. The detune is still in the chip's own terms. */
  static final List<Register> OPERATOR =
      List.of(
          Register.of(DETUNE, 4, 3).and(MULTIPLIER, 0, 4),
          Register.of(TOTAL_LEVEL, 0, 7),
          Register.of(RATE_SCALING, 6, 2).and(ATTACK_RATE, 0, 5),
          Register.of(TREMOLO, 7, 1).and(DECAY_RATE, 0, 5),
          Register.of(SUSTAIN_RATE, 0, 5),
          Register.of(SUSTAIN_LEVEL, 4, 4).and(RELEASE_RATE, 0, 4),
          Register.of(SSG_ENVELOPE, 0, 4));

  private static final int NO_DETUNE = 3;
  private static final int NEGATIVE = 4;

  private OpnRegisters() {}

  /** Reads registers for all four operators, in the chip's order. */
  static void readOperators(BlockReader in, List<Register> registers, PatchDraft draft) {
    Register.readInterleaved(in, registers, draft, 0, 1, 2, 3);
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      draft.set(i, DETUNE, detuneOf(draft.operator(i).detune()));
    }
  }

  /**
   * Reads one operator of a format whose detune Furnace misreads.
   *
   * @param misread what Furnace makes of the chip's detune
   */
  static void readOperator(
      Source source, BlockReader in, PatchDraft draft, int operator, IntUnaryOperator misread) {
    Register.readAll(in, OPERATOR, draft, operator);
    int stored = draft.operator(operator).detune();
    draft.set(
        operator,
        DETUNE,
        source.choose(Misreading.DETUNE, misread.applyAsInt(stored), detuneOf(stored)));
  }

  /** Register 0xB0. */
  static void unpackConnection(int value, PatchDraft draft) {
    draft.algorithm(value & 7);
    draft.feedback(value >> 3 & 7);
  }

  /** Register 0xB4, whose panning belongs to the channel and not to the patch. */
  static void unpackLfoDepths(int value, PatchDraft draft) {
    draft.vibratoDepth(value & 7);
    draft.tremoloDepth(value >> 4 & 3);
  }

  /** Turns the chip's sign and magnitude into Furnace's scale, from 0 for -3 to 6 for +3. */
  static int detuneOf(int register) {
    return register < NEGATIVE ? NO_DETUNE + register : NO_DETUNE - (register - NEGATIVE);
  }

  /** The reverse of {@link #detuneOf}. Furnace plays its 7 as the chip's negative zero. */
  static int detuneRegister(int detune) {
    return detune >= NO_DETUNE ? detune - NO_DETUNE : NEGATIVE + (NO_DETUNE - detune);
  }
}
