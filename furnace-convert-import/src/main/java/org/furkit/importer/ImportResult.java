package org.furkit.importer;

import java.util.List;
import org.furkit.core.model.FurnaceFile;

/**
 * What a foreign file became.
 *
 * @param format what the file was
 * @param files a song, a wavetable, or one or more instruments in the order of the file
 * @param warnings what was dropped or approximated
 */
public record ImportResult(ForeignFormat format, List<FurnaceFile> files, List<String> warnings) {
  /** Copies the lists. */
  public ImportResult {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }
}
