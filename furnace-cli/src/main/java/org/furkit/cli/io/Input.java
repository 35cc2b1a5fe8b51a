package org.furkit.cli.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.json.FurnaceJson;
import org.jspecify.annotations.Nullable;

/**
 * One file to read.
 *
 * @param label how messages name it
 * @param path where it is, or null for standard input
 * @param subfolder where it lies within the folder that was searched; empty if it was named
 */
public record Input(String label, @Nullable Path path, Path subfolder) {
  /** Enough of a file's start to tell JSON from the binary forms. */
  private static final int HEAD_SIZE = 8192;

  /**
   * Returns the input that a command line names.
   *
   * @throws FurnaceException if the name cannot be a path; the message starts with the name
   */
  public static Input named(String operand) {
    if (operand.equals(Outputs.STANDARD_STREAM)) {
      return new Input("standard input", null, Path.of(""));
    }
    if (operand.isEmpty()) {
      throw new UsageException("a file name is empty");
    }
    try {
      return new Input(operand, Path.of(operand), Path.of(""));
    } catch (InvalidPathException e) {
      throw new FurnaceException(operand + ": " + Failures.describe(e), e);
    }
  }

  /** Returns the name that outputs are named after. */
  public String fileName() {
    return path == null ? "stdin" : String.valueOf(path.getFileName());
  }

  /** Returns the bytes on disk, or 0 where that is not known. */
  public long size() {
    return path == null ? 0 : path.toFile().length();
  }

  /** Reads the whole file, unless it is longer than {@code limit} or the lower limit for JSON. */
  public byte[] bytes(Terminal terminal, int limit, int jsonLimit) {
    try {
      if (path == null) {
        return readStream(terminal.standardInput(), limit, jsonLimit);
      }
      if (Files.isRegularFile(path)) {
        long size = Files.size(path);
        requireWithin(size, size > jsonLimit && startsAsJson(path) ? jsonLimit : limit);
        return Files.readAllBytes(path);
      }
      if (Files.isDirectory(path)) {
        throw new FurnaceException("is a folder, not a file");
      }
      try (InputStream in = Files.newInputStream(path)) {
        return readStream(in, limit, jsonLimit);
      }
    } catch (IOException e) {
      throw new FurnaceException(Failures.describe(e), e);
    }
  }

  private static boolean startsAsJson(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return FurnaceJson.isJson(in.readNBytes(HEAD_SIZE));
    }
  }

  private static byte[] readStream(InputStream stream, int limit, int jsonLimit)
      throws IOException {
    byte[] head = stream.readNBytes(HEAD_SIZE);
    int most = FurnaceJson.isJson(head) ? jsonLimit : limit;
    InputStream in = new SequenceInputStream(new ByteArrayInputStream(head), stream);
    byte[] bytes = in.readNBytes(most + 1);
    requireWithin(bytes.length, most);
    return bytes;
  }

  private static void requireWithin(long size, int limit) {
    if (size > limit) {
      throw new FurnaceException(
          "is larger than the limit of " + (limit >> 20) + " MiB; raise it with --max-size");
    }
  }
}
