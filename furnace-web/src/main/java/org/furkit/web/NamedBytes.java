package org.furkit.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.furkit.cli.io.Content;

/**
 * A file in memory.
 *
 * @param name its name, which may start with folders, each ending in a slash
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on once, and never compared.
record NamedBytes(String name, byte[] bytes) {
  static NamedBytes of(String name, Content content) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new NamedBytes(name, out.toByteArray());
  }

  String nameWithoutFolder() {
    return name.substring(name.lastIndexOf('/') + 1);
  }
}
