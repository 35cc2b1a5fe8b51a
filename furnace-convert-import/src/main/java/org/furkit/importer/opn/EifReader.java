package org.furkit.importer.opn;

import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;

import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Source;

/** An instrument of Echo: register 0xB0, and then the operators' registers in the chip's order. */
public final class EifReader {
  public static final int SIZE = 29;

  private EifReader() {}

  public static Instrument read(Source source) {
    BlockReader in = source.readerOfSize(SIZE);
    PatchDraft draft = new PatchDraft(source);
    int connection = in.inRange(in.u8(), 0, 0x3F, "the byte of algorithm and feedback");
    OpnRegisters.unpackConnection(connection, draft);
    OpnRegisters.readOperators(in, OpnRegisters.OPERATOR, draft);
    for (int i = SIZE - FmPatch.OPERATORS; i < SIZE; i++) {
      in.inRange(source.content()[i] & 0xFF, 0, SSG_ENVELOPE.max(), "an SSG-EG");
    }
    return draft.toInstrument(InstrumentType.OPN, source.name());
  }
}
