package org.furkit.importer.opl;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.model.FmPatch;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.fm.Register;

/** A modulator and its carrier, which share an OPL channel, and their places in a patch. */
enum OperatorPair {
  /** The pair of a two-operator voice. */
  ONLY(0, 1),
  /** The first pair of a four-operator voice. */
  FIRST(0, 2),
  /** Its second pair. */
  SECOND(1, 3);

  /** An operator's registers 0x20, 0x40, 0x60, 0x80 and 0xE0. */
  private static final List<Register> REGISTERS =
      List.of(
          Register.of(TREMOLO, 7, 1)
              .and(VIBRATO, 6, 1)
              .and(SUSTAIN, 5, 1)
              .and(KEY_SCALE_RATE, 4, 1)
              .and(MULTIPLIER, 0, 4),
          Register.of(LEVEL_SCALING, 6, 2).and(TOTAL_LEVEL, 0, 6),
          Register.of(ATTACK_RATE, 4, 4).and(DECAY_RATE, 0, 4),
          Register.of(SUSTAIN_LEVEL, 4, 4).and(RELEASE_RATE, 0, 4),
          Register.of(WAVEFORM, 0, 3));

  /** The bytes that the registers of both operators take. */
  static final int SIZE = 10;

  private final int modulator;
  private final int carrier;

  OperatorPair(int modulator, int carrier) {
    this.modulator = modulator;
    this.carrier = carrier;
  }

  static List<OperatorPair> of(FmPatch patch) {
    return patch.fourOperators() ? List.of(FIRST, SECOND) : List.of(ONLY);
  }

  /** Reads each register of the modulator and of the carrier in turn, and returns register 0xC0. */
  int readInterleaved(BlockReader in, PatchDraft draft) {
    Register.readInterleaved(in, REGISTERS, draft, modulator, carrier);
    int connection = in.u8();
    unpackConnection(connection, draft);
    return connection;
  }

  void writeInterleaved(BlockWriter out, FmPatch patch) {
    for (Register register : REGISTERS) {
      out.u8(register.pack(patch.operators().get(modulator)));
      out.u8(register.pack(patch.operators().get(carrier)));
    }
    out.u8(connection(patch));
  }

  /** Reads all registers of the carrier, and then those of the modulator. */
  void readCarrierFirst(BlockReader in, PatchDraft draft) {
    Register.readAll(in, REGISTERS, draft, carrier);
    Register.readAll(in, REGISTERS, draft, modulator);
  }

  void writeCarrierFirst(BlockWriter out, FmPatch patch) {
    for (int operator : new int[] {carrier, modulator}) {
      for (Register register : REGISTERS) {
        out.u8(register.pack(patch.operators().get(operator)));
      }
    }
  }

  /** Register 0xC0. Of a second pair, the chip heeds only the bit that completes the algorithm. */
  void unpackConnection(int value, PatchDraft draft) {
    if (this == SECOND) {
      draft.fourOperators(true);
      draft.algorithm((value & 1) << 1 | draft.patch().algorithm());
    } else {
      draft.algorithm(value & 1);
      draft.feedback(feedbackOf(value));
    }
  }

  static int feedbackOf(int connection) {
    return connection >> 1 & 7;
  }

  /** Both pairs get the feedback, since Furnace takes that of an .sbi from the second. */
  int connection(FmPatch patch) {
    return patch.feedback() << 1 | (patch.algorithm() >> (this == SECOND ? 1 : 0) & 1);
  }
}
