package org.furkit.importer.opn;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** A GYB bank: melodic voices and then drums, each with its registers in the chip's order. */
public final class GybReader {
  /** The bytes 26 and 12. */
  public static final String SIGNATURE = "\u001A\u000C";

  private static final int MAP_SIZE = 256;
  private static final int MAX_VOICES = 128;
  private static final int HAS_CHORD = 1;

  private final Source source;
  private final int version;
  private final List<Instrument> bank = new ArrayList<>();

  private GybReader(Source source, int version) {
    this.source = source;
    this.version = version;
  }

  public static List<Instrument> read(Source source) {
    BlockReader in = source.readerAfter(SIGNATURE);
    GybReader reader = new GybReader(source, in.inRange(in.u8(), 1, 3, "the version"));
    if (reader.version < 3) {
      reader.readTables(in);
    } else {
      reader.readRecords(in);
    }
    return reader.bank;
  }

  /** Versions 1 and 2 have all the voices, and then all the names. */
  private void readTables(BlockReader in) {
    int count =
        in.inRange(in.u8(), 0, MAX_VOICES, "the number of melodic voices")
            + in.inRange(in.u8(), 0, MAX_VOICES, "the number of drums");
    in.skip(MAP_SIZE);
    if (version == 2) {
      source.drop(in.u8(), "the bank's LFO rate");
    }
    List<PatchDraft> voices = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      voices.add(readVoice(in));
      in.skip(version == 2 ? 1 : 0);
    }
    for (PatchDraft voice : voices) {
      // Furnace gives every nameless voice of such a bank the number of the last.
      add(voice, Names.counted(in), count - 1);
    }
  }

  private void readRecords(BlockReader header) {
    source.drop(header.u8(), "the bank's LFO rate");
    header.skip(4); // The file's size.
    BlockReader in = header.at(header.u32(), header.name());
    long maps = header.u32();
    readSet(in);
    boolean drumsFollow = in.position() != maps && in.remaining() > 2 && !in.startsWith("\0\0");
    if (source.choose(Misreading.DRUM_SET, false, drumsFollow)) {
      readSet(in);
    }
  }

  private void readSet(BlockReader in) {
    for (int left = in.u16(); left > 0; left--) {
      BlockReader entry = in.slice(in.u16() - 2, in.name() + ", voice " + bank.size());
      PatchDraft voice = readVoice(entry);
      int chordNotes = (entry.u8() & HAS_CHORD) == 0 ? 0 : entry.u8();
      source.drop(chordNotes, "a chord");
      entry.skip(chordNotes);
      add(voice, Names.counted(entry), bank.size());
    }
  }

  private PatchDraft readVoice(BlockReader in) {
    PatchDraft draft = new PatchDraft(source);
    draft.fourOperators(true);
    OpnRegisters.readOperators(in, OpnRegisters.OPERATOR, draft);
    OpnRegisters.unpackConnection(in.u8(), draft);
    if (version > 1) {
      OpnRegisters.unpackLfoDepths(in.u8(), draft);
    }
    source.drop(in.u8(), "a transposition or drum note");
    return draft;
  }

  private void add(PatchDraft voice, String name, int number) {
    String fallback = source.name() + " [" + number + "]";
    bank.add(voice.toInstrument(InstrumentType.OPN, Names.orElse(name, fallback)));
  }
}
