package org.furkit.hardware.testing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Assume;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Song;
import org.furkit.hardware.HardwareExporter;
import org.furkit.hardware.HardwareFile;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.HardwareOptions;

/** A song, its file and the warnings, for a test to look at. */
public record Exported(Song song, HardwareFormat format, HardwareFile file, List<String> warnings) {
  public static Exported of(Song song, HardwareFormat format) {
    return of(song, format, HardwareOptions.DEFAULT);
  }

  public static Exported of(Song song, HardwareFormat format, HardwareOptions options) {
    List<String> warnings = new ArrayList<>();
    HardwareFile file = HardwareExporter.export(song, format, options, warnings::add);
    return new Exported(song, format, file, warnings);
  }

  /** Exports a random song. One that is too busy for the processor is discarded by jqwik. */
  public static Exported ofRandom(Song song, HardwareFormat format) {
    try {
      return of(song, format);
    } catch (FurnaceException e) {
      Assume.that(!e.getMessage().startsWith("the processor is too slow"));
      throw e;
    }
  }

  /** Returns the places in the song's list of the chips that are in the file. */
  public List<Integer> chips() {
    return format.exportableChips(song);
  }

  public int byteAt(int offset) {
    return file.bytes().getUnsigned(offset);
  }

  /** Returns the 16-bit number whose low byte is at an offset, and whose high byte follows. */
  public int wordAt(int offset) {
    return byteAt(offset) | byteAt(offset + 1) << 8;
  }

  /** Returns the whole file, with each byte as one character. */
  public String text() {
    return new String(file.bytes().toArray(), StandardCharsets.ISO_8859_1);
  }

  /** Holds the file, as a machine that has loaded it plays it, to the engine. */
  public void replayOn(Machine machine) {
    Replay.check(song, chips(), file, machine);
  }
}
