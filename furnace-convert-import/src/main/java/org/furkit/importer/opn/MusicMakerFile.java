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
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.model.FmOperator;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.OperatorParameter;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Source;

/** The patches of TFM Music Maker and of its successor, which adds the LFO: a byte a parameter. */
public enum MusicMakerFile {
  TFI,
  VGI;

  public static final int TFI_SIZE = 42;
  public static final int VGI_SIZE = 43;

  private static final int TREMOLO_BIT = 7;

  private static final List<OperatorParameter> OPERATOR =
      List.of(
          MULTIPLIER,
          DETUNE,
          TOTAL_LEVEL,
          RATE_SCALING,
          ATTACK_RATE,
          DECAY_RATE,
          SUSTAIN_RATE,
          RELEASE_RATE,
          SUSTAIN_LEVEL,
          SSG_ENVELOPE);

  public Instrument read(Source source) {
    BlockReader in = source.readerOfSize(this == TFI ? TFI_SIZE : VGI_SIZE);
    PatchDraft draft = new PatchDraft(source);
    draft.algorithm(in.inRange(in.u8(), 0, 7, "the algorithm"));
    draft.feedback(in.inRange(in.u8(), 0, 7, "the feedback"));
    if (this == VGI) {
      OpnRegisters.unpackLfoDepths(in.u8(), draft);
    }
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      for (OperatorParameter parameter : OPERATOR) {
        int value = in.u8();
        if (carriesTremolo(parameter)) {
          draft.set(i, TREMOLO, value >> TREMOLO_BIT);
          value &= ~(1 << TREMOLO_BIT);
        }
        draft.set(i, parameter, value);
      }
    }
    source.requireFewMisfits();
    return draft.toInstrument(InstrumentType.OPN, source.name());
  }

  public byte[] write(FmPatch patch) {
    BlockWriter out = new BlockWriter(VGI_SIZE);
    out.u8(patch.algorithm());
    out.u8(patch.feedback());
    if (this == VGI) {
      out.u8(patch.ams() << 4 | patch.fms());
    }
    for (FmOperator operator : patch.operators()) {
      for (OperatorParameter parameter : OPERATOR) {
        int tremolo = carriesTremolo(parameter) ? operator.tremolo() << TREMOLO_BIT : 0;
        out.u8(tremolo | operator.get(parameter));
      }
    }
    return out.toByteArray();
  }

  private boolean carriesTremolo(OperatorParameter parameter) {
    return this == VGI && parameter == DECAY_RATE;
  }
}
