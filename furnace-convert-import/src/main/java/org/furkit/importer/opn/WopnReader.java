package org.furkit.importer.opn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.MidiBank;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** The files of OPN2 Bank Editor: one entry (.opni), or sets of 128 (.wopn). */
public final class WopnReader {
  /** How the signature of a single entry starts. */
  public static final String INSTRUMENT = "WOPN2-IN";

  /** How the signature of a bank starts. */
  public static final String BANK = "WOPN2-B";

  private static final int SIGNATURE_SIZE = 11;
  private static final int DELAYS_SIZE = 4;
  private static final int VOICE_SIZE = 30;
  private static final int LFO_DEPTHS = 0x37;

  private WopnReader() {}

  public static Instrument instrument(Source source) {
    BlockReader in = source.reader();
    readVersion(source, in, INSTRUMENT + "ST", INSTRUMENT + "2T");
    in.skip(1); // Whether it is a drum.
    String name = Names.padded(in, MidiBank.NAME_SIZE);
    readKeys(source, in);
    return readVoice(source, in, Names.orElse(name, source.name()));
  }

  public static List<Instrument> bank(Source source) {
    BlockReader in = source.reader();
    int version = readVersion(source, in, BANK + "ANK", BANK + "2NK");
    int melodic = MidiBank.bigEndian(in);
    int drumKits = MidiBank.bigEndian(in);
    source.drop(in.u8() & 0xF, "the bank's LFO rate");
    List<Instrument> instruments = new ArrayList<>();
    for (MidiBank set : MidiBank.readAll(in, version, melodic, drumKits)) {
      for (int program = 0; program < MidiBank.PROGRAMS; program++) {
        String name = Names.padded(in, MidiBank.NAME_SIZE);
        readKeys(source, in);
        byte[] voice = in.bytes(VOICE_SIZE);
        in.skip(version < 2 ? 0 : DELAYS_SIZE);
        if (!name.isEmpty() || !Arrays.equals(voice, new byte[VOICE_SIZE])) {
          String title = Names.orElse(name, set.nameOf(source, program));
          instruments.add(readVoice(source, BlockReader.of(voice, in.name()), title));
        }
      }
    }
    source.expectEnd(in);
    return instruments;
  }

  /** Version 1 has a signature of its own, and no number after it. */
  private static int readVersion(Source source, BlockReader in, String first, String later) {
    String signature = Names.padded(in, SIGNATURE_SIZE);
    if (signature.equals(later)) {
      return in.inRange(in.u16(), 2, 2, "the version");
    } else if (!signature.equals(first)) {
      throw source.refusal("it lacks the signature");
    }
    return 1;
  }

  private static void readKeys(Source source, BlockReader in) {
    source.drop(in.u16() | in.u8(), "a transposition or drum note");
  }

  private static Instrument readVoice(Source source, BlockReader in, String name) {
    PatchDraft draft = new PatchDraft(source);
    draft.fourOperators(true);
    OpnRegisters.unpackConnection(in.u8(), draft);
    int depths = source.choose(Misreading.LFO_DEPTHS, 0, in.u8() & LFO_DEPTHS);
    OpnRegisters.unpackLfoDepths(depths, draft);
    for (int i = 0; i < FmPatch.OPERATORS; i++) {
      OpnRegisters.readOperator(source, in, draft, i, detune -> detune);
    }
    return draft.toInstrument(InstrumentType.OPN, name);
  }
}
