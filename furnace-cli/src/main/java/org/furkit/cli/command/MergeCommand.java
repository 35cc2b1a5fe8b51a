package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.FurnaceFile;
import org.furkit.json.FurnaceMerge;
import org.furkit.json.Side;
import org.jspecify.annotations.Nullable;

/** {@code furkit merge}: joins two revisions of one file. */
final class MergeCommand implements Command {
  private static final Option OUTPUT = Destination.OUTPUT;
  private static final Option IN_PLACE = Option.flag("in-place", "replace OURS");
  private static final Option OURS = Option.flag("ours", "settle conflicts with our edit");
  private static final Option THEIRS = Option.flag("theirs", "settle conflicts with their edit");
  private static final Option STRICT =
      Option.flag("strict", "write nothing if reading a file raises a warning");
  private static final Option GIT =
      Option.valued("git", "PATH", "act as git's merge driver for the file PATH");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "BASE OURS THEIRS",
        """
        Merges two revisions of BASE, cell by cell and field by field. What both sides added under \
        one number is kept, and renumbered. Conflicts are listed and give exit status 1; the \
        result is then still a valid file, with our edit in those places. Say where it goes with \
        -o or --in-place. It is JSON if its name ends in .json, or if OURS is JSON and the name \
        does not say.""",
        List.of(OUTPUT, IN_PLACE, OURS, THEIRS, STRICT, GIT, Loader.MAX_SIZE),
        List.of(
            "furkit merge base.fur mine.fur yours.fur -o merged.fur",
            "furkit merge --theirs --in-place base.fur mine.fur yours.fur"));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    arguments.requireAtMostOne(OURS, THEIRS);
    arguments.requireAtMostOne(OUTPUT, IN_PLACE, GIT);
    List<String> names = Revisions.named(arguments, "BASE", "OURS", "THEIRS");
    String output = output(arguments, names);
    String gitPath = arguments.value(GIT);
    Loader loader = new Loader(arguments, terminal);
    Input ancestor = input(names.get(0), gitPath, "base");
    // Git passes an empty base when both sides added the file.
    boolean unrelated = gitPath != null && loader.bytes(ancestor).length == 0;
    FurnaceFile base = unrelated ? null : read(ancestor, loader, arguments).file();
    Loader.Loaded ours = read(input(names.get(1), gitPath, "ours"), loader, arguments);
    Loader.Loaded theirs = read(input(names.get(2), gitPath, "theirs"), loader, arguments);
    String label =
        gitPath != null ? gitPath : output.equals(Outputs.STANDARD_STREAM) ? names.get(1) : output;
    FurnaceMerge merge;
    try {
      merge =
          FurnaceMerge.of(
              base, ours.file(), theirs.file(), arguments.has(THEIRS) ? Side.THEIRS : Side.OURS);
      Form form = arguments.has(OUTPUT) ? Form.named(output, ours.form()) : ours.form();
      if (arguments.has(OUTPUT)) {
        FileType.requireSuitable(output, merge.file(), form);
      }
      Outputs.write(output, form.content(merge.file()), terminal);
    } catch (FurnaceException e) {
      throw e.within(label);
    }
    return report(merge, label, arguments, terminal);
  }

  private static String output(Arguments arguments, List<String> names) {
    String named = arguments.value(OUTPUT);
    if (named != null) {
      Revisions.protect(names, named, "use --in-place to replace OURS");
      FileType.requireSuitable(named, FileType.FURNACE);
      return named;
    }
    if (!arguments.has(IN_PLACE) && !arguments.has(GIT)) {
      throw new UsageException("say where the result goes: -o FILE, or --in-place to replace OURS");
    }
    return names.get(1);
  }

  private static Input input(String operand, @Nullable String gitPath, String side) {
    return gitPath == null
        ? Input.named(operand)
        : Revisions.fromGit(operand, gitPath + " (" + side + ")");
  }

  private static Loader.Loaded read(Input input, Loader loader, Arguments arguments) {
    Loader.Loaded loaded = loader.read(input);
    if (loaded.warned() && arguments.has(STRICT)) {
      throw new FurnaceException(input.label() + ": not merged, because of " + STRICT);
    }
    return loaded;
  }

  private static int report(
      FurnaceMerge merge, String label, Arguments arguments, Terminal terminal) {
    boolean settled = arguments.has(OURS) || arguments.has(THEIRS);
    String kind = !settled ? "conflict" : arguments.has(OURS) ? "took ours" : "took theirs";
    merge.notes().forEach(note -> terminal.message(label + ": " + note));
    merge.conflicts().forEach(conflict -> terminal.message(label + ": " + kind + ": " + conflict));
    if (settled || merge.conflicts().isEmpty()) {
      return ExitStatus.DONE;
    }
    terminal.message(
        label
            + ": "
            + Words.count(merge.conflicts().size(), "conflict")
            + "; the file holds our side there, and all other changes of both. "
            + (arguments.has(GIT)
                ? "Edit it if need be, then git add it"
                : "Edit it, or merge again with --ours or --theirs"));
    return ExitStatus.FAILED;
  }
}
