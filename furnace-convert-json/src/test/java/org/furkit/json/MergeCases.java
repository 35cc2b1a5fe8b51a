package org.furkit.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.furkit.core.model.Song;

/** Small songs in the folder {@code merge}: for each case a base, two sides, and what they make. */
final class MergeCases {
  private MergeCases() {}

  static Song read(String name, String revision) {
    String path = "merge/" + name + "/" + revision + ".fur.json";
    try (InputStream in =
        Objects.requireNonNull(MergeCases.class.getResourceAsStream(path), path)) {
      return (Song) FurnaceJson.read(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
