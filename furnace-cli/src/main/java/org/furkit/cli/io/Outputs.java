package org.furkit.cli.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.furkit.core.FurnaceException;

/** Writes files that belong together: none is put in place until all of them are on the disk. */
public final class Outputs implements AutoCloseable {
  /** The name of standard input or standard output on a command line. */
  public static final String STANDARD_STREAM = "-";

  private record Staged(Path path, PendingFile file) {}

  private final List<Staged> staged = new ArrayList<>();

  /** Writes one file whole or not at all, or standard output if {@code name} is "-". */
  public static void write(String name, Content content, Terminal terminal) {
    if (name.equals(STANDARD_STREAM)) {
      terminal.writeFile(content);
    } else {
      write(Path.of(name), content);
    }
  }

  /** Writes one file whole or not at all. */
  public static void write(Path path, Content content) {
    try (Outputs outputs = new Outputs()) {
      outputs.add(path, content, /* precious= */ true);
      outputs.commit();
    }
  }

  /** Tells whether a file has exactly this content. */
  public static boolean holds(Path path, Content content) {
    try (InputStream stored = Files.newInputStream(path)) {
      ByteArrayOutputStream wanted = new ByteArrayOutputStream();
      content.writeTo(wanted);
      return IOUtils.contentEquals(stored, new ByteArrayInputStream(wanted.toByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path, e);
    }
  }

  /**
   * Writes a file under a temporary name.
   *
   * @param precious whether it replaces a file that cannot be made again
   */
  public void add(Path path, Content content, boolean precious) {
    try {
      if (Files.isRegularFile(path) || !Files.exists(path)) {
        staged.add(new Staged(path, PendingFile.write(RealPaths.of(path), content, precious)));
      } else if (Files.isDirectory(path)) {
        throw new FurnaceException("cannot write " + path + ": it is a folder");
      } else {
        // A device or a named pipe, such as /dev/null, must be written to and never replaced.
        try (OutputStream out = Files.newOutputStream(path)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw cannotWrite(path, e);
    }
  }

  /** Puts every file in its place. */
  public void commit() {
    for (Staged output : staged) {
      try {
        output.file().commit();
      } catch (IOException e) {
        throw cannotWrite(output.path(), e);
      }
    }
  }

  @Override
  public void close() {
    for (Staged output : staged) {
      output.file().close();
    }
  }

  public static UncheckedIOException cannotWrite(Path path, IOException cause) {
    return new UncheckedIOException("cannot write " + path, cause);
  }
}
