package org.furkit.importer.opl;

import java.util.List;
import java.util.stream.Stream;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.FileHead;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** A Sound Blaster instrument: a signature, a name, and one, two or three pairs of operators. */
public final class SbiFile {
  private static final String PLAIN = "SBI\u001A";
  private static final String TWO = "2OP\u001A";
  private static final String FOUR = "4OP\u001A";
  private static final String SIX = "6OP\u001A";
  private static final int NAME_SIZE = 32;
  private static final int TWO_OPERATOR_SIZE = 52;
  private static final int FOUR_OPERATOR_SIZE = 60;

  /** SBTimbre keeps a drum's voice number, from this one up, in the first spare byte. */
  private static final int BASS_DRUM = 6;

  private SbiFile() {}

  public static boolean matches(byte[] content) {
    return Stream.of(PLAIN, TWO, FOUR, SIX).anyMatch(tag -> FileHead.has(content, 0, tag));
  }

  public static List<Instrument> read(Source source) {
    if (!matches(source.content())) {
      throw source.refusal("it lacks the signature");
    }
    BlockReader in = source.reader();
    String signature = in.tag(PLAIN.length());
    String name = Names.orElse(Names.padded(in, NAME_SIZE), source.name());
    PatchDraft draft = new PatchDraft(source);
    if (signature.equals(PLAIN) || signature.equals(TWO)) {
      OperatorPair.ONLY.readInterleaved(in, draft);
      draft.drum(in.hasRemaining() && in.u8() >= BASS_DRUM);
      source.drop(in.hasRemaining() ? in.u8() : 0, "a transposition");
      return List.of(draft.toInstrument(InstrumentType.OPL, name));
    }
    int first = OperatorPair.feedbackOf(OperatorPair.FIRST.readInterleaved(in, draft));
    int second = OperatorPair.feedbackOf(OperatorPair.SECOND.readInterleaved(in, draft));
    draft.feedback(source.choose(Misreading.FEEDBACK, second, first));
    if (signature.equals(FOUR)) {
      return List.of(draft.toInstrument(InstrumentType.OPL, name));
    }
    PatchDraft extra = new PatchDraft(source);
    OperatorPair.ONLY.readInterleaved(in, extra);
    return List.of(
        draft.toInstrument(InstrumentType.OPL, name + " (4op)"),
        extra.toInstrument(InstrumentType.OPL, name + " (2op)"));
  }

  public static byte[] write(Instrument instrument) {
    boolean four = instrument.fm().fourOperators();
    BlockWriter out = new BlockWriter(FOUR_OPERATOR_SIZE);
    out.tag(four ? FOUR : PLAIN);
    Names.writePadded(out, instrument.name(), NAME_SIZE);
    for (OperatorPair pair : OperatorPair.of(instrument.fm())) {
      pair.writeInterleaved(out, instrument.fm());
    }
    out.reserve((four ? FOUR_OPERATOR_SIZE : TWO_OPERATOR_SIZE) - out.position());
    return out.toByteArray();
  }
}
