package org.furkit.importer.deflemask;

import static org.furkit.core.model.OperatorParameter.ATTACK_RATE;
import static org.furkit.core.model.OperatorParameter.COARSE_DETUNE;
import static org.furkit.core.model.OperatorParameter.DECAY_RATE;
import static org.furkit.core.model.OperatorParameter.DETUNE;
import static org.furkit.core.model.OperatorParameter.FIXED_FREQUENCY;
import static org.furkit.core.model.OperatorParameter.KEY_SCALE_RATE;
import static org.furkit.core.model.OperatorParameter.LEVEL_SCALING;
import static org.furkit.core.model.OperatorParameter.MULTIPLIER;
import static org.furkit.core.model.OperatorParameter.RATE_SCALING;
import static org.furkit.core.model.OperatorParameter.RELEASE_RATE;
import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;
import static org.furkit.core.model.OperatorParameter.SUSTAIN;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_LEVEL;
import static org.furkit.core.model.OperatorParameter.SUSTAIN_RATE;
import static org.furkit.core.model.OperatorParameter.TOTAL_LEVEL;
import static org.furkit.core.model.OperatorParameter.TREMOLO;
import static org.furkit.core.model.OperatorParameter.TREMOLO_DEPTH;
import static org.furkit.core.model.OperatorParameter.VIBRATO;
import static org.furkit.core.model.OperatorParameter.VIBRATO_DEPTH;
import static org.furkit.core.model.OperatorParameter.WAVEFORM;

import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.OperatorParameter;
import org.furkit.importer.fm.PatchDraft;

/** An FM patch in a module. Until version 19 every patch had the fields of the YMU759. */
final class DmfPatch {
  private static final int ALWAYS_SCALED = 1;
  private static final int OPLL_RATE_MASK = 15;

  private static final List<OperatorParameter> YMU759_START =
      List.of(
          TREMOLO,
          ATTACK_RATE,
          TREMOLO_DEPTH,
          DECAY_RATE,
          VIBRATO_DEPTH,
          FIXED_FREQUENCY,
          LEVEL_SCALING);

  private static final List<OperatorParameter> YMU759_END =
      List.of(MULTIPLIER, RELEASE_RATE, SUSTAIN_LEVEL, SUSTAIN, TOTAL_LEVEL, VIBRATO, WAVEFORM);

  private static final List<OperatorParameter> START =
      List.of(
          TREMOLO, ATTACK_RATE, DECAY_RATE, MULTIPLIER, RELEASE_RATE, SUSTAIN_LEVEL, TOTAL_LEVEL);

  private static final List<OperatorParameter> OPN_END =
      List.of(RATE_SCALING, DETUNE, SUSTAIN_RATE, SSG_ENVELOPE);

  private static final List<OperatorParameter> OPLL_END =
      List.of(KEY_SCALE_RATE, VIBRATO, LEVEL_SCALING, SSG_ENVELOPE);

  private final DmfInput dmf;
  private final BlockReader in;
  private final PatchDraft draft;
  private final boolean old;
  private final boolean opll;

  private DmfPatch(DmfInput dmf) {
    this.dmf = dmf;
    this.in = dmf.in();
    this.draft = new PatchDraft(dmf.source());
    this.old = !dmf.has(DmfChange.OPN_OPERATORS);
    this.opll = dmf.system().fmType == InstrumentType.OPLL;
  }

  static PatchDraft read(DmfInput dmf) {
    DmfPatch patch = new DmfPatch(dmf);
    int operators = patch.readVoice();
    for (int i = 0; i < operators; i++) {
      patch.readOperator(i);
    }
    if (dmf.system() == DmfSystem.YMU759 && operators == FmPatch.OPERATORS) {
      patch.reorderForOpl();
    }
    return patch.draft;
  }

  /** Returns the number of operators. */
  private int readVoice() {
    draft.algorithm(readPadded());
    draft.feedback(readPadded());
    draft.vibratoDepth(readPadded());
    int secondPair = old ? in.u8() : 1;
    boolean four =
        dmf.system() != DmfSystem.YMU759
            || in.inRange(secondPair, 0, 1, "the switch for four operators") == 1;
    draft.fourOperators(four);
    if (dmf.has(DmfChange.INSTRUMENT_LIST)) {
      draft.tremoloDepth(in.u8());
    }
    return four ? FmPatch.OPERATORS : 2;
  }

  private int readPadded() {
    int value = in.u8();
    in.skip(old ? 1 : 0);
    return value;
  }

  private void readOperator(int index) {
    if (old) {
      draft.read(in, index, YMU759_START);
      if (!dmf.has(DmfChange.SHORTER_INSTRUMENTS)) {
        draft.set(index, KEY_SCALE_RATE, in.u8());
      }
      draft.read(in, index, YMU759_END);
    } else {
      draft.read(in, index, START);
      int shared = in.u8();
      if (!opll) {
        draft.set(index, COARSE_DETUNE, shared);
      } else if (index == 0) {
        draft.opllPreset(shared);
      }
    }
    if (dmf.has(DmfChange.INSTRUMENT_LIST)) {
      draft.read(in, index, opll ? OPLL_END : OPN_END);
    }
    if (opll) {
      draft.set(index, ATTACK_RATE, draft.operator(index).attackRate() & OPLL_RATE_MASK);
      draft.set(index, DECAY_RATE, draft.operator(index).decayRate() & OPLL_RATE_MASK);
    }
    if (!dmf.has(DmfChange.GAME_BOY_ENVELOPES)) {
      draft.operator(index, draft.operator(index).withVolumeScaling(ALWAYS_SCALED));
    }
  }

  /** Furnace plays the YMU759 on an OPL3, which orders operators and algorithms otherwise. */
  private void reorderForOpl() {
    FmOperator second = draft.operator(1);
    draft.operator(1, draft.operator(2));
    draft.operator(2, second);
    int algorithm = draft.patch().algorithm();
    if (algorithm == 1 || algorithm == 2) {
      draft.algorithm(algorithm == 1 ? 2 : 1);
    }
  }
}
