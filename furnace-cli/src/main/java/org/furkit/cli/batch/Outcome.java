package org.furkit.cli.batch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.Terminal;

/** What there is to say about one input of a batch, kept until it is that input's turn. */
final class Outcome {
  private final String label;
  private final StringBuilder printed = new StringBuilder();
  private final List<String> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<String> errors = new ArrayList<>();
  private boolean failed;
  private boolean unchanged;
  private boolean standardOutputTaken;

  Outcome(String label) {
    this.label = label;
  }

  void print(String text) {
    printed.append(text);
  }

  void note(String text) {
    notes.add(text);
  }

  void warn(String text) {
    // Each subsong of a song would repeat what is wrong with its chips.
    warnings.add(text);
  }

  void keepOffStandardOutput() {
    standardOutputTaken = true;
  }

  void leaveUnchanged() {
    unchanged = true;
  }

  /** Reports what a check has found, in place of the notes on work that was not done. */
  void checked(List<String> differences) {
    notes.clear();
    errors.addAll(differences);
    unchanged = differences.isEmpty();
  }

  boolean isUnchanged() {
    return unchanged;
  }

  void fault(String text) {
    failed = true;
    errors.add(text);
  }

  void fail(Throwable failure) {
    failed = true;
    // These tell of an output that now does not exist.
    printed.setLength(0);
    notes.clear();
    if (!Failures.isClosedPipe(failure)) {
      errors.add(Failures.describe(failure));
    }
  }

  boolean failed() {
    return failed;
  }

  boolean hasWarnings() {
    return !warnings.isEmpty();
  }

  /** Prints it all, each message as {@code file: text}. */
  void report(Terminal terminal, boolean quiet) {
    if (standardOutputTaken && !printed.isEmpty()) {
      printed.toString().lines().forEach(terminal::message);
    } else if (!printed.isEmpty()) {
      terminal.print(printed.toString());
    }
    if (!quiet) {
      report(terminal, "", notes);
    }
    report(terminal, "warning: ", warnings);
    report(terminal, "", errors);
  }

  private void report(Terminal terminal, String kind, Iterable<String> messages) {
    for (String message : messages) {
      // A message may go on to list places, one to a line.
      String prefix = label + ": " + kind;
      for (String line : message.split("\n", -1)) {
        terminal.message(prefix + line);
        prefix = "  ";
      }
    }
  }
}
