package org.furkit.cli.io;

import java.util.List;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FurnaceFile;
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

  /** Decodes a module, instrument or wavetable, or the JSON of one. */
  public ReadResult decode(byte[] content) {
    if (!FurnaceJson.isJson(content)) {
      return Furnace.read(content, limit);
    }
    FurnaceFile file = FurnaceJson.read(content, jsonLimit);
    return new ReadResult(file, file.formatVersion(), List.of(), List.of());
  }
}
