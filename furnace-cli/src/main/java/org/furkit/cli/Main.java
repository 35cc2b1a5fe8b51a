package org.furkit.cli;

import java.io.UncheckedIOException;
import java.util.List;
import org.furkit.cli.command.Command;
import org.furkit.cli.command.Commands;
import org.furkit.cli.command.Help;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;

/**
 * The entry point: picks the command, and turns whatever goes wrong into a message and a status.
 */
public final class Main {
  private Main() {}

  /** Runs the command line and exits with its status. */
  public static void main(String[] args) {
    int status = run(List.of(args), Terminal.system());
    // From Java 21, an exit first starts the logging system, which takes a tenth of a short run.
    if (status != ExitStatus.DONE) {
      System.exit(status);
    }
  }

  static int run(List<String> args, Terminal terminal) {
    try {
      return dispatch(args, terminal);
    } catch (UsageException e) {
      return reportUsage(terminal, e, "furkit");
    } catch (UncheckedIOException e) {
      reportFailure(terminal, e);
      return ExitStatus.FAILED;
    }
  }

  private static int dispatch(List<String> args, Terminal terminal) {
    if (args.isEmpty()) {
      Help.overview().lines().forEach(terminal::message);
      return ExitStatus.WRONG_USAGE;
    }
    List<String> rest = args.subList(1, args.size());
    switch (args.get(0)) {
      case "--version", "-V" -> terminal.print("furkit " + Version.number() + "\n");
      case "--help", "-h", "help" ->
          terminal.print(rest.isEmpty() ? Help.overview() : Help.of(Commands.named(rest.get(0))));
      default -> {
        return runCommand(Commands.named(args.get(0)), rest, terminal);
      }
    }
    return ExitStatus.DONE;
  }

  private static int runCommand(Commands entry, List<String> args, Terminal terminal) {
    Command command = entry.create();
    try {
      Arguments arguments = Arguments.parse(command.syntax(), args);
      if (arguments.has(Option.HELP)) {
        terminal.print(Help.of(entry));
        return ExitStatus.DONE;
      }
      return command.run(arguments, terminal);
    } catch (UsageException e) {
      return reportUsage(terminal, e, "furkit " + entry.word());
    } catch (RuntimeException | VirtualMachineError e) {
      reportFailure(terminal, e);
      return command.failureStatus();
    }
  }

  private static int reportUsage(Terminal terminal, UsageException problem, String invocation) {
    terminal.message(invocation + ": " + problem.getMessage());
    terminal.message("See '" + invocation + " --help'.");
    return ExitStatus.WRONG_USAGE;
  }

  private static void reportFailure(Terminal terminal, Throwable failure) {
    if (!Failures.isClosedPipe(failure)) {
      // A command has already put the file's name in front of its own exceptions.
      terminal.message(
          (failure instanceof FurnaceException ? "" : "furkit: ") + Failures.describe(failure));
    }
  }
}
