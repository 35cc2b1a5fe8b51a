package org.furkit.importer.fm;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.format.BlockReader;
import org.furkit.importer.source.Names;
import org.furkit.importer.source.Source;

/**
 * A set of 128 programs or drums, as the files of the OPL3 and OPN2 Bank Editors list them.
 *
 * @param name the set's name, or else its bank number
 * @param drums whether it is a drum kit
 */
public record MidiBank(String name, boolean drums) {
  /** The entries in every set. */
  public static final int PROGRAMS = 128;

  /** The size of the name of a set or of an entry. */
  public static final int NAME_SIZE = 32;

  /** Reads a 16-bit number of these formats, which put the high byte first. */
  public static int bigEndian(BlockReader in) {
    return in.u8() << 8 | in.u8();
  }

  /** Reads the list of sets, which files of version 1 leave out. */
  public static List<MidiBank> readAll(BlockReader in, int version, int melodic, int drumKits) {
    int count = in.count(melodic + drumKits, PROGRAMS * NAME_SIZE, "sets of instruments");
    List<MidiBank> banks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      banks.add(new MidiBank(version < 2 ? "0/0" : readName(in), i >= melodic));
    }
    return banks;
  }

  private static String readName(BlockReader in) {
    String name = Names.padded(in, NAME_SIZE);
    int low = in.u8();
    return Names.orElse(name, in.u8() + "/" + low);
  }

  /** Returns what Furnace calls an entry that has no name. */
  public String nameOf(Source source, int program) {
    return source.name() + "[" + name + "] " + (drums ? "Drum" : "Melodic") + " Patch " + program;
  }
}
