package org.furkit.importer.opn;

import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Source;

/** A channel as Gens KMod dumps it: 16 bytes for each operator, 16 for the rest, and credits. */
public final class Y12Reader {
  public static final int SIZE = 128;

  private static final int LINE = 16;

  private Y12Reader() {}

  public static Instrument read(Source source) {
    BlockReader in = source.readerOfSize(SIZE);
    PatchDraft draft = new PatchDraft(source);
    draft.fourOperators(true);
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      BlockReader line = in.slice(LINE, in.name());
      OpnRegisters.readOperator(source, line, draft, i, detune -> (detune + 3) & 7);
    }
    draft.algorithm(in.inRange(in.u8(), 0, 7, "the algorithm"));
    draft.feedback(in.inRange(in.u8(), 0, 7, "the feedback"));
    return draft.toInstrument(InstrumentType.OPN, source.name());
  }
}
