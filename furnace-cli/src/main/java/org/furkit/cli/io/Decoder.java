package org.furkit.cli.io;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.core.UpgradeStep;
import org.furkit.core.model.FurnaceFile;
import org.furkit.importer.ForeignFormat;
import org.furkit.importer.FurnaceImport;
import org.furkit.importer.ImportOptions;
import org.furkit.importer.ImportResult;
import org.furkit.json.FurnaceJson;

/**
 * Turns the bytes of an input, binary or JSON, into a file.
 *
 * @param limit the most bytes that a binary file may have, once inflated
 * @param jsonLimit the most bytes that JSON may have
 */
public record Decoder(int limit, int jsonLimit) {
  /** The limits of a user who has set none. */
  public static final Decoder DEFAULT =
      new Decoder(Furnace.DEFAULT_SIZE_LIMIT, FurnaceJson.DEFAULT_SIZE_LIMIT);

  private static final UpgradeStep IMPORTED =
      new UpgradeStep("deflemask", "converted from a DefleMask module");

  /**
   * Tells whether a file was DefleMask's, so that its version is only the one that it was given.
   */
  public static boolean isImported(ReadResult read) {
    return read.steps().stream().anyMatch(step -> step.name().equals(IMPORTED.name()));
  }

  /** Decodes a module, instrument or wavetable, the JSON of one, or a DefleMask module. */
  public ReadResult decode(byte[] content) {
    if (FurnaceImport.isDefleMask(content)) {
      ImportResult result =
          FurnaceImport.read(
              content, ForeignFormat.DMF.extension(), ImportOptions.DEFAULT.withSizeLimit(limit));
      FurnaceFile song = result.files().get(0);
      return new ReadResult(song, song.formatVersion(), List.of(IMPORTED), result.warnings());
    }
    if (!FurnaceJson.isJson(content)) {
      return Furnace.read(content, limit);
    }
    List<String> warnings = new ArrayList<>();
    FurnaceFile file = FurnaceJson.read(content, jsonLimit, warnings::add);
    return new ReadResult(file, file.formatVersion(), List.of(), warnings);
  }
}
