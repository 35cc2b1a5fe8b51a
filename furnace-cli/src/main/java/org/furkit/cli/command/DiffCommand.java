package org.furkit.cli.command;

import java.util.List;
import java.util.Objects;
import org.furkit.cli.git.TextDiff;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.Printable;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.FurnaceDiff;
import org.jspecify.annotations.Nullable;

/** {@code furkit diff}: says what changed between two revisions. */
final class DiffCommand implements Command {
  private static final int DIFFERENT = 1;
  private static final int TROUBLE = 2;

  private static final Option STAT = Option.flag("stat", "only count the changes in each part");
  private static final Option JSON = Option.flag("json", "print the changes as JSON, for scripts");
  private static final Option HTML =
      Option.valued("html", "FILE", "write a web page with patterns and graphs; - prints it");
  private static final Option COLOR =
      Option.choice(
          "color",
          List.of("auto", "always", "never"),
          "when to use colour (default: on a terminal, unless NO_COLOR is set)");
  private static final Option GIT =
      Option.flag("git", "take the arguments that git gives to a diff driver");

  /** Git gives the path, then the file, object and mode of each side, then any new path. */
  private static final int GIT_ARGUMENTS = 7;

  private static final int GIT_RENAME_ARGUMENTS = 9;
  private static final String GIT_NO_FILE = "/dev/null";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "A B",
        """
        Says what changed from A to B in tracker terms. Each is a module, an instrument or a \
        wavetable, or the JSON of one. Numbers are those of B. The exit status is 0 if they are \
        the same, 1 if they differ and 2 for trouble.""",
        List.of(STAT, JSON, HTML, COLOR, GIT, Loader.MAX_SIZE),
        List.of("furkit diff old.fur new.fur", "furkit diff old.fur new.fur --html changes.html"));
  }

  @Override
  public int failureStatus() {
    return TROUBLE;
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    arguments.requireAtMostOne(STAT, JSON, HTML);
    arguments.requireAtMostOne(GIT, JSON, HTML);
    Loader loader = new Loader(arguments, terminal);
    if (arguments.has(GIT)) {
      compareForGit(arguments, loader, terminal);
      return ExitStatus.DONE;
    }
    List<String> names = Revisions.named(arguments, "A", "B");
    String page = arguments.value(HTML);
    if (page != null) {
      Revisions.protect(names, page, "give the page another name");
      FileType.requireSuitable(page, List.of(FileType.WEB_PAGE));
    }
    FurnaceFile before = loader.read(names.get(0));
    FurnaceFile after = loader.read(names.get(1));
    FurnaceDiff diff;
    try {
      diff = FurnaceDiff.between(before, after);
    } catch (FurnaceException e) {
      throw e.within(names.get(0) + " and " + names.get(1));
    }
    if (page != null) {
      Outputs.write(page, out -> diff.writeHtml(names.get(0), names.get(1), out), terminal);
    } else if (arguments.has(JSON)) {
      terminal.write(diff::writeJson);
    } else {
      terminal.print(text(diff, arguments, terminal));
    }
    return diff.changes().isEmpty() ? ExitStatus.DONE : DIFFERENT;
  }

  /** Git stops at the first driver that fails, so a fault is described, and JSON shown as text. */
  private static void compareForGit(Arguments arguments, Loader loader, Terminal terminal) {
    List<String> given = arguments.operands();
    if (given.size() == 1) {
      terminal.print("* Unmerged path " + Printable.line(given.get(0)) + "\n");
      return;
    }
    if (given.size() != GIT_ARGUMENTS && given.size() != GIT_RENAME_ARGUMENTS) {
      throw new UsageException(GIT + " takes the 1, 7 or 9 arguments of a diff driver");
    }
    String oldName = "a/" + given.get(0);
    String newName = "b/" + given.get(given.size() == GIT_ARGUMENTS ? 0 : GIT_ARGUMENTS);
    terminal.print(Printable.line("diff --furkit " + oldName + " " + newName) + "\n");
    try {
      FurnaceDiff diff =
          FurnaceDiff.between(
              gitFile(given.get(1), oldName, loader), gitFile(given.get(4), newName, loader));
      terminal.print(
          diff.changes().isEmpty() ? "no musical differences\n" : text(diff, arguments, terminal));
    } catch (FurnaceException e) {
      terminal.print(Printable.line("cannot compare: " + Failures.describe(e)) + "\n");
      if (FileNames.isJson(oldName) && FileNames.isJson(newName)) {
        terminal.print(TextDiff.hunks(given.get(1), given.get(4)));
      }
    }
  }

  private static @Nullable FurnaceFile gitFile(String operand, String label, Loader loader) {
    return operand.equals(GIT_NO_FILE) ? null : loader.read(Revisions.fromGit(operand, label));
  }

  private static String text(FurnaceDiff diff, Arguments arguments, Terminal terminal) {
    String when = Objects.requireNonNullElse(arguments.value(COLOR), "auto");
    boolean colour = when.equals("auto") ? terminal.wantsColour() : when.equals("always");
    return arguments.has(STAT) ? diff.summary(colour) : diff.text(colour);
  }
}
