package org.furkit.cli.io;

import java.util.List;
import org.apache.commons.io.IOCase;
import org.furkit.core.model.FurnaceFile;

/** The endings of the names of furkit's files. They count in any letter case. */
public final class FileNames {
  public static final String JSON = ".json";
  public static final String VGM = ".vgm";
  public static final String VGZ = ".vgz";
  private static final String DEFLEMASK = ".dmf";

  /** Modules, instruments and wavetables. */
  public static final List<String> BINARY = List.of(".fur", ".fui", ".fuw");

  /** The JSON of modules, instruments and wavetables. */
  public static final List<String> AS_JSON = List.of(".fur.json", ".fui.json", ".fuw.json");

  /** Modules in either form. */
  public static final List<String> MODULES = List.of(".fur", ".fur.json");

  private FileNames() {}

  public static boolean endsWith(String name, String suffix) {
    return IOCase.INSENSITIVE.checkEndsWith(name, suffix);
  }

  public static boolean endsWithAny(String name, List<String> suffixes) {
    for (String suffix : suffixes) {
      if (endsWith(name, suffix)) {
        return true;
      }
    }
    return false;
  }

  public static boolean isJson(String name) {
    return endsWith(name, JSON);
  }

  /** Turns {@code song.fur.json} into {@code song.fur}, and leaves {@code song.fur} as it is. */
  public static String withoutJson(String name) {
    return without(name, List.of(JSON));
  }

  /** Turns {@code song.fur.json} and {@code song.dmf} into {@code song.fur}. */
  public static String asBinary(String name) {
    String stem = without(name, List.of(DEFLEMASK));
    return stem.equals(name) ? withoutJson(name) : stem + FileType.MODULE.ending();
  }

  /** Turns {@code song.fur}, {@code song.fur.json} and {@code song.dmf} into {@code song}. */
  public static String stem(String name) {
    return without(asBinary(name), BINARY);
  }

  /** Returns {@code name}, with the ending that suits {@code file} if it has none of Furnace's. */
  public static String withEndingOf(FurnaceFile file, String name) {
    if (endsWithAny(name, BINARY)) {
      return name;
    }
    return name + FileType.of(file, Form.BINARY).ending();
  }

  /** Returns {@code name} less the first of {@code suffixes} that it ends in. */
  public static String without(String name, List<String> suffixes) {
    for (String suffix : suffixes) {
      if (name.length() > suffix.length() && endsWith(name, suffix)) {
        return name.substring(0, name.length() - suffix.length());
      }
    }
    return name;
  }
}
