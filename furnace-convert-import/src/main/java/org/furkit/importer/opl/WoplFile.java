package org.furkit.importer.opl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.model.FmPatch;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.importer.fm.MidiBank;
import org.furkit.importer.fm.PatchDraft;
import org.furkit.importer.source.Misreading;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/** The files of OPL3 Bank Editor: one entry (.opli), or sets of 128 (.wopl). */
public final class WoplFile {
  public static final String INSTRUMENT = "WOPL3-INST\0";
  public static final String BANK = "WOPL3-BANK\0";

  private static final int WRITTEN_VERSION = 2;
  private static final int NEWEST_VERSION = 3;
  private static final int MIDI_FIELDS_SIZE = 7;
  private static final int DELAYS_SIZE = 4;

  private static final int FOUR_OPERATORS = 0x01;
  private static final int TWO_VOICES = 0x02;

  private static final int DRUM_TYPE = 0x38;
  private static final int DRUM_TYPE_IN_FURNACE = 0x70;

  private WoplFile() {}

  /**
   * One voice of an entry.
   *
   * @param draft its patch
   * @param suffix what its name gets, to tell it from the entry's other voice
   * @param used whether a bank means anything by it
   */
  private record Voice(PatchDraft draft, String suffix, boolean used) {
    Instrument named(String name) {
      return draft.toInstrument(InstrumentType.OPL, name + suffix);
    }
  }

  public static List<Instrument> instrument(Source source) {
    BlockReader in = source.readerAfter(INSTRUMENT);
    in.inRange(in.u16(), 0, NEWEST_VERSION, "the version");
    in.skip(1); // Whether it is a drum.
    String name = Names.orElse(Names.padded(in, MidiBank.NAME_SIZE), source.name());
    int flags = readFlags(source, in);
    return readVoices(source, in, flags, true).stream().map(voice -> voice.named(name)).toList();
  }

  public static List<Instrument> bank(Source source) {
    BlockReader in = source.readerAfter(BANK);
    int version = in.inRange(in.u16(), 1, NEWEST_VERSION, "the version");
    int melodic = MidiBank.bigEndian(in);
    int drumKits = MidiBank.bigEndian(in);
    source.drop(in.u8() & 3, "the bank's deep tremolo or vibrato");
    in.skip(1); // How a MIDI player scales the volume.
    List<Instrument> instruments = new ArrayList<>();
    for (MidiBank set : MidiBank.readAll(in, version, melodic, drumKits)) {
      for (int program = 0; program < MidiBank.PROGRAMS; program++) {
        String name = Names.padded(in, MidiBank.NAME_SIZE);
        int flags = readFlags(source, in);
        for (Voice voice : readVoices(source, in, flags, !name.isEmpty())) {
          if (voice.used) {
            instruments.add(voice.named(Names.orElse(name, set.nameOf(source, program))));
          }
        }
        in.skip(version < NEWEST_VERSION ? 0 : DELAYS_SIZE);
      }
    }
    source.expectEnd(in);
    return instruments;
  }

  private static int readFlags(Source source, BlockReader in) {
    int transpositions = in.s32();
    int velocity = in.u8();
    int detune = in.u8();
    source.drop(transpositions | in.u8(), "a transposition or drum note");
    source.drop(velocity, "a velocity offset");
    source.drop(detune, "the detune of a second voice");
    return in.u8();
  }

  private static List<Voice> readVoices(Source source, BlockReader in, int flags, boolean named) {
    int firstConnection = in.u8();
    int secondConnection = in.u8();
    byte[] first = in.bytes(OperatorPair.SIZE);
    byte[] second = in.bytes(OperatorPair.SIZE);
    PatchDraft draft = new PatchDraft(source);
    if ((flags & TWO_VOICES) != 0) {
      PatchDraft other = new PatchDraft(source);
      unpack(OperatorPair.ONLY, firstConnection, first, draft);
      unpack(OperatorPair.ONLY, secondConnection, second, other);
      return List.of(new Voice(draft, " (1)", true), new Voice(other, " (2)", isSet(second)));
    }
    if ((flags & FOUR_OPERATORS) != 0) {
      unpack(OperatorPair.FIRST, firstConnection, first, draft);
      unpack(OperatorPair.SECOND, secondConnection, second, draft);
      return List.of(new Voice(draft, "", named || isSet(first) || isSet(second)));
    }
    unpack(OperatorPair.ONLY, firstConnection, first, draft);
    draft.drum(
        source.choose(
            Misreading.DRUM_TYPE, (flags & DRUM_TYPE_IN_FURNACE) != 0, (flags & DRUM_TYPE) != 0));
    return List.of(new Voice(draft, "", named || isSet(first)));
  }

  private static void unpack(
      OperatorPair pair, int connection, byte[] registers, PatchDraft draft) {
    pair.readCarrierFirst(BlockReader.of(registers, "operators"), draft);
    pair.unpackConnection(connection, draft);
  }

  private static boolean isSet(byte[] registers) {
    return !Arrays.equals(registers, new byte[OperatorPair.SIZE]);
  }

  /** Returns an .opli file. */
  public static byte[] write(Instrument instrument) {
    FmPatch patch = instrument.fm();
    boolean four = patch.fourOperators();
    BlockWriter out = new BlockWriter(128);
    out.tag(INSTRUMENT);
    out.u16(WRITTEN_VERSION);
    out.bool(false); // Whether it is a drum.
    Names.writePadded(out, instrument.name(), MidiBank.NAME_SIZE);
    out.reserve(MIDI_FIELDS_SIZE);
    out.u8(four ? FOUR_OPERATORS : 0);
    out.u8(OperatorPair.FIRST.connection(patch));
    out.u8(four ? OperatorPair.SECOND.connection(patch) : 0);
    for (OperatorPair pair : OperatorPair.of(patch)) {
      pair.writeCarrierFirst(out, patch);
    }
    out.reserve(four ? 0 : OperatorPair.SIZE);
    return out.toByteArray();
  }
}
