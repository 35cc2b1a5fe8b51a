package org.furkit.importer.opl;

import org.furkit.core.FurnaceException;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.FileHead;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** An instrument of Scream Tracker 3, which is an AdLib voice, an AdLib drum or a sample. */
public final class S3iReader {
  private static final int SIGNATURE_AT = 76;
  private static final int REGISTERS_AT = 16;
  private static final int VOLUME_AT = 28;
  private static final int NAME_AT = 48;
  private static final int SAMPLE = 1;
  private static final int MELODY = 2;
  private static final int LAST_DRUM = 7;
  private static final int FULL_VOLUME = 63;

  private S3iReader() {}

  public static boolean matches(byte[] content) {
    return FileHead.has(content, SIGNATURE_AT, "SCRI");
  }

  public static Instrument read(Source source) {
    BlockReader in = source.reader();
    int type = in.u8();
    if (type == SAMPLE && FileHead.has(source.content(), SIGNATURE_AT, "SCRS")) {
      throw new FurnaceException(
          "this is a Scream Tracker 3 sample, not an AdLib instrument; convert it to .wav first");
    }
    in.inRange(type, MELODY, LAST_DRUM, "the type");
    PatchDraft draft = new PatchDraft(source);
    draft.drum(type != MELODY);
    in.skip(REGISTERS_AT - in.position());
    OperatorPair.ONLY.readInterleaved(in, draft);
    in.skip(VOLUME_AT - in.position());
    source.drop(Math.max(0, FULL_VOLUME - in.u8()), "the default volume");
    in.skip(NAME_AT - in.position());
    String name = Names.padded(in, SIGNATURE_AT - NAME_AT);
    if (!in.tag(4).equals("SCRI")) {
      source.warn("it lacks the signature of a " + source.description());
    }
    return draft.toInstrument(InstrumentType.OPL, Names.orElse(name, source.name()));
  }
}
