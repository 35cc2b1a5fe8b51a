package org.furkit.cli.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.commons.io.IOUtils;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Bytes;

/** Runs the git program in one folder. */
record Git(Path folder) {
  /**
   * How git ended.
   *
   * @param bytes its standard output
   * @param complaint its standard error
   */
  record Answer(int status, Bytes bytes, String complaint) {
    /** Returns the standard output as text, less the last line end. */
    String output() {
      String text = new String(bytes.toArray(), UTF_8);
      return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
  }

  /** Git runs its drivers at the top of the working tree. */
  static Git ofDriver() {
    return new Git(Path.of("."));
  }

  /** Runs a command that must succeed, and returns its output. */
  String run(String... args) {
    return require(attempt(args)).output();
  }

  /** Runs a command that must succeed with {@code input}, and returns the bytes of its output. */
  byte[] pipe(byte[] input, String... args) {
    return require(attempt(input, args)).bytes().toArray();
  }

  /** Returns the answer of a command, or fails with git's own words. */
  Answer require(Answer answer) {
    if (answer.status() != 0) {
      throw new FurnaceException(
          folder + ": git says: " + answer.complaint().lines().findFirst().orElse("error"));
    }
    return answer;
  }

  /** Runs a command that may fail. */
  Answer attempt(String... args) {
    return attempt(new byte[0], args);
  }

  private Answer attempt(byte[] input, String... args) {
    List<String> command = new ArrayList<>(List.of("git", "-C", folder.toString()));
    command.addAll(List.of(args));
    try {
      ProcessBuilder builder = new ProcessBuilder(command);
      // With this set, Git LFS would answer a request for a file with its pointer.
      builder.environment().remove("GIT_LFS_SKIP_SMUDGE");
      Process git = builder.start();
      // Each stream has its own thread, since git stops when any one pipe is full.
      new Thread(() -> send(input, git.getOutputStream())).start();
      FutureTask<String> complaint =
          new FutureTask<>(() -> IOUtils.toString(git.getErrorStream(), UTF_8));
      new Thread(complaint).start();
      Bytes output = Bytes.of(git.getInputStream().readAllBytes());
      return new Answer(git.waitFor(), output, complaint.get());
    } catch (IOException | ExecutionException e) {
      throw new FurnaceException("git: cannot be run; install it and put it on the PATH", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for git", e);
    }
  }

  private static void send(byte[] input, OutputStream stream) {
    try (stream) {
      stream.write(input);
    } catch (IOException e) {
      // Git has stopped reading, and its status will say why.
    }
  }
}
