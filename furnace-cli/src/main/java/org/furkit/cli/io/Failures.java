package org.furkit.cli.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import org.furkit.core.FurnaceException;

/** Puts failures into words. No stack trace ever reaches the user. */
public final class Failures {
  private Failures() {}

  /** Returns the cause of a failure and, where there is one, the way out. */
  public static String describe(Throwable failure) {
    if (failure instanceof FurnaceException) {
      return message(failure);
    }
    if (failure instanceof UncheckedIOException unchecked) {
      return message(failure) + ": " + describe(Objects.requireNonNull(unchecked.getCause()));
    }
    if (failure instanceof IOException io) {
      return reason(io);
    }
    if (failure instanceof InvalidPathException invalid) {
      return badName(invalid);
    }
    if (failure instanceof OutOfMemoryError) {
      return "too large for the "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MiB of memory that Java may use; allow more, as in FURKIT_OPTS=-Xmx2g";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "a fault in furkit, please report it: "
        + failure
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  /** Tells whether the reader of standard output has gone, as {@code head} does by design. */
  public static boolean isClosedPipe(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof UncheckedIOException
        && cause != null
        && (message(cause).equals("Broken pipe") || message(cause).startsWith("The pipe "));
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return "a file is in the way of its folder";
    }
    String reason =
        failure instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : message(failure);
    return reason.isEmpty()
        ? reason
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  private static String badName(InvalidPathException failure) {
    if (failure.getReason().contains("unmappable")) {
      return "Java cannot use a name outside ASCII in this locale; set LC_ALL=C.UTF-8";
    }
    if (failure.getReason().contains("<?>")) {
      return "not a valid file name: on Windows, Java reads a character outside the system's code"
          + " page as '?'; give the file's folder instead, or rename it";
    }
    return "not a valid file name: " + failure.getReason();
  }

  private static String message(Throwable failure) {
    return Objects.requireNonNullElse(failure.getMessage(), "input or output error");
  }
}
