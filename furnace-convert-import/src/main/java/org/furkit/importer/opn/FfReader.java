package org.furkit.importer.opn;

import static org.furkit.core.model.OperatorParameter.SSG_ENVELOPE;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.ShiftJis;
import org.furkit.importer.source.Source;

/** A bank of PMD: for each voice, registers 0x30 to 0x80, register 0xB0 and a name. */
public final class FfReader {
  private static final int VOICE_SIZE = 32;
  private static final int MAX_VOICES = 256;
  private static final int NAME_SIZE = 7;
  private static final int CONNECTION = VOICE_SIZE - NAME_SIZE - 1;

  private FfReader() {}

  public static List<Instrument> read(Source source) {
    byte[] content = source.content();
    if (content.length % VOICE_SIZE != 0 || content.length > MAX_VOICES * VOICE_SIZE) {
      throw source.refusal(
          "its " + content.length + " bytes are not up to 256 voices of 32 bytes each");
    }
    BlockReader in = source.reader();
    List<Instrument> bank = new ArrayList<>();
    int odd = 0;
    for (int start = 0; start < content.length; start += VOICE_SIZE) {
      PatchDraft draft = new PatchDraft(source);
      OpnRegisters.readOperators(in, OpnRegisters.OPERATOR.subList(0, 6), draft);
      OpnRegisters.unpackConnection(in.u8(), draft);
      for (int i = 0; i < FmPatch.OPERATORS; i++) {
        draft.set(i, SSG_ENVELOPE, ssgEnvelope(content, start + i));
      }
      odd += (content[start + CONNECTION] & 0xC0) == 0 ? 0 : 1;
      String name = ShiftJis.recover(source, Names.padded(in, NAME_SIZE));
      bank.add(draft.toInstrument(InstrumentType.OPN, name));
    }
    if (2 * odd > bank.size()) {
      throw source.refusal("the algorithm and feedback of most voices are out of range");
    }
    return bank;
  }

  /** The SSG-EG has no byte of its own: it lies in the spare bits of three other registers. */
  private static int ssgEnvelope(byte[] content, int at) {
    int multiplier = content[at];
    int level = content[at + FmPatch.OPERATORS];
    int decay = content[at + 3 * FmPatch.OPERATORS];
    return (multiplier >> 7 & 1) << 3 | (level >> 7 & 1) << 2 | (decay >> 5 & 3);
  }
}
