package org.furkit.cli.io;

import java.util.List;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.furkit.core.model.InstrumentFile;
import org.furkit.core.model.Song;
import org.jspecify.annotations.Nullable;

/** The kinds of file that the ending of a name can announce. An output must not belie its name. */
public enum FileType {
  // The longer endings come before .json, which they end in.
  MODULE_JSON("a module's JSON", ".fur.json"),
  INSTRUMENT_JSON("an instrument's JSON", ".fui.json"),
  WAVETABLE_JSON("a wavetable's JSON", ".fuw.json"),
  JSON("a JSON file", FileNames.JSON),
  MODULE("a module", ".fur"),
  INSTRUMENT("an instrument", ".fui"),
  WAVETABLE("a wavetable", ".fuw"),
  JSON_LINES("a JSON Lines file", ".jsonl"),
  VGM("a VGM file", FileNames.VGM, FileNames.VGZ),
  NSF("an NSF file", ".nsf"),
  GBS("a GBS file", ".gbs"),
  SID("a SID file", ".sid"),
  PRG("a Commodore program", ".prg"),
  SPC("an SPC file", ".spc"),
  ZSM("a ZSM file", ".zsm"),
  WEB_PAGE("a web page", ".html", ".htm"),
  RECORDING("a recording", ".wav", ".flac", ".mp3", ".ogg"),
  OTHER_SONG("another program's song", ".dmf", ".ftm", ".mod", ".s3m", ".xm", ".it", ".mid"),
  OTHER_INSTRUMENT(
      "another program's instrument or bank",
      ".dmp",
      ".dmw",
      ".tfi",
      ".vgi",
      ".s3i",
      ".sbi",
      ".opli",
      ".opni",
      ".y12",
      ".bnk",
      ".gyb",
      ".opm",
      ".ff",
      ".wopl",
      ".wopn");

  /** The JSON of a module, an instrument or a wavetable, under any name that suits it. */
  public static final List<FileType> FURNACE_JSON =
      List.of(MODULE_JSON, INSTRUMENT_JSON, WAVETABLE_JSON, JSON);

  /** Furnace's own files. */
  public static final List<FileType> FURNACE_BINARY = List.of(MODULE, INSTRUMENT, WAVETABLE);

  /** Those in either form. */
  public static final List<FileType> FURNACE =
      List.of(MODULE, INSTRUMENT, WAVETABLE, MODULE_JSON, INSTRUMENT_JSON, WAVETABLE_JSON, JSON);

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> endings;

  FileType(String description, String... endings) {
    this.description = description;
    this.endings = List.of(endings);
  }

  /** Returns what a name announces, or null if furkit does not know its ending. */
  public static @Nullable FileType named(String name) {
    for (FileType type : values()) {
      if (FileNames.endsWithAny(name, type.endings)) {
        return type;
      }
    }
    return null;
  }

  /** Returns the type of a file when it is stored in the given form. */
  public static FileType of(FurnaceFile file, Form form) {
    boolean json = form == Form.JSON;
    if (file instanceof Song) {
      return json ? MODULE_JSON : MODULE;
    }
    if (file instanceof InstrumentFile) {
      return json ? INSTRUMENT_JSON : INSTRUMENT;
    }
    return json ? WAVETABLE_JSON : WAVETABLE;
  }

  /** Returns the usual ending, with its dot. */
  public String ending() {
    return endings.get(0);
  }

  /** Returns why an output of one of {@code types} must not have this name, or null if it may. */
  private static @Nullable String objection(String name, List<FileType> types) {
    FileType announced = named(name);
    if (announced == null || types.isEmpty() || types.contains(announced)) {
      return null;
    }
    return name
        + " is the name of "
        + announced.description
        + "; end the output's name in "
        + types.get(0).ending();
  }

  /** Refuses to store {@code file} under a name that announces something else. */
  public static void requireSuitable(String name, FurnaceFile file, Form form) {
    FileType type = of(file, form);
    String objection = objection(name, form == Form.JSON ? List.of(type, JSON) : List.of(type));
    if (objection != null) {
      throw new FurnaceException(objection);
    }
  }

  /** Refuses a command line whose output has a name that announces none of {@code types}. */
  public static void requireSuitable(String name, List<FileType> types) {
    String objection = objection(name, types);
    if (objection != null) {
      throw new UsageException(objection);
    }
  }
}
