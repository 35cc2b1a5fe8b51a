package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.merge.Ancestors;
import org.furkit.cli.merge.CrissCross;
import org.furkit.cli.merge.Revision;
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
  private static final Option IN_PLACE =
      Option.flag("in-place", "replace OURS, or the FILE of --unmerged");
  private static final Option OURS = Option.flag("ours", "settle conflicts with our edit");
  private static final Option THEIRS = Option.flag("theirs", "settle conflicts with their edit");
  private static final Option STRICT =
      Option.flag("strict", "write nothing if reading a file raises a warning");
  private static final Option GIT =
      Option.valued("git", "PATH", "act as git's merge driver for the file PATH");
  private static final Option ANCESTORS =
      Option.flag("ancestors", "with --git: merge two common ancestors into a base");
  private static final Option UNMERGED =
      Option.valued(
          "unmerged",
          "FILE",
          "take the revisions from git's conflict in FILE; lists the places, and writes only with -o or --in-place");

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
        List.of(OUTPUT, IN_PLACE, OURS, THEIRS, STRICT, UNMERGED, GIT, ANCESTORS, Loader.MAX_SIZE),
        List.of(
            "furkit merge base.fur mine.fur yours.fur -o merged.fur",
            "furkit merge --theirs --in-place base.fur mine.fur yours.fur",
            "furkit merge --unmerged song.fur"));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    arguments.requireAtMostOne(OURS, THEIRS);
    arguments.requireAtMostOne(OUTPUT, IN_PLACE, GIT);
    arguments.requireAtMostOne(UNMERGED, GIT);
    Loader loader = new Loader(arguments, terminal);
    String gitPath = arguments.value(GIT);
    if (gitPath != null) {
      return drive(gitPath, loader, arguments, terminal);
    }
    if (arguments.has(ANCESTORS)) {
      throw new UsageException(ANCESTORS + " needs " + GIT);
    }
    String unmerged = arguments.value(UNMERGED);
    if (unmerged != null) {
      arguments.exactly();
      String output = output(arguments, List.of(unmerged), unmerged);
      return merge(
          MergeInputs.ofUnmerged(unmerged, loader, terminal),
          unmerged,
          output,
          arguments,
          terminal);
    }
    List<String> names = Revisions.named(arguments, "BASE", "OURS", "THEIRS");
    String output = output(arguments, names, names.get(MergeInputs.OURS));
    if (output == null) {
      throw new UsageException("say where the result goes: -o FILE, or --in-place to replace OURS");
    }
    String label = output.equals(Outputs.STANDARD_STREAM) ? names.get(MergeInputs.OURS) : output;
    return merge(MergeInputs.ofFiles(names, loader, terminal), label, output, arguments, terminal);
  }

  private static @Nullable String output(Arguments arguments, List<String> inputs, String ours) {
    String named = arguments.value(OUTPUT);
    if (named == null && arguments.has(IN_PLACE) && FileType.named(ours) == FileType.OTHER_SONG) {
      throw new UsageException(
          IN_PLACE + " cannot rewrite " + ours + ", which is not Furnace's; use -o FILE");
    }
    if (named == null) {
      return arguments.has(IN_PLACE) ? ours : null;
    }
    Revisions.protect(inputs, named, "use --in-place to replace OURS");
    FileType.requireSuitable(named, FileType.FURNACE);
    return named;
  }

  /** Git calls any failure a conflict, so a user who was not told would commit our side alone. */
  private static int drive(String path, Loader loader, Arguments arguments, Terminal terminal) {
    List<String> names = Revisions.named(arguments, "BASE", "OURS", "THEIRS");
    String output = names.get(MergeInputs.OURS);
    try {
      MergeInputs inputs = MergeInputs.ofDriver(names, path, loader, terminal);
      if (arguments.has(ANCESTORS)) {
        Outputs.write(output, mergeAncestors(inputs), terminal);
        return ExitStatus.DONE;
      }
      return merge(inputs, path, output, arguments, terminal);
    } catch (RuntimeException | VirtualMachineError e) {
      terminal.message((e instanceof FurnaceException ? "" : path + ": ") + Failures.describe(e));
      terminal.message(
          path
              + (arguments.has(ANCESTORS)
                  ? ": its common ancestors could not be merged, so any difference is a conflict"
                  : ": not merged; the file is ours, and has nothing of theirs"));
      return ExitStatus.FAILED;
    }
  }

  private static Content mergeAncestors(MergeInputs inputs) {
    List<Revision> bases = inputs.versions(MergeInputs.BASE);
    List<Revision> ones = inputs.versions(MergeInputs.OURS);
    List<Revision> others = inputs.versions(MergeInputs.THEIRS);
    List<byte[]> files = new ArrayList<>();
    for (FurnaceFile file :
        Ancestors.merge(Revision.files(bases), Revision.files(ones), Revision.files(others))) {
      files.add(
          Revision.stored(
              file, ones.get(0).form(), Revision.mergedLink(bases, ones.get(0), others.get(0))));
    }
    return inputs.blob(Ancestors.pack(files));
  }

  private static int merge(
      MergeInputs inputs,
      String label,
      @Nullable String output,
      Arguments arguments,
      Terminal terminal) {
    boolean fromGit = arguments.has(GIT) || arguments.has(UNMERGED);
    List<Revision> bases = inputs.versions(MergeInputs.BASE);
    if (bases.isEmpty() && !fromGit) {
      bases = List.of(inputs.one(MergeInputs.BASE));
    }
    Revision ours = inputs.one(MergeInputs.OURS);
    Revision theirs = inputs.one(MergeInputs.THEIRS);
    if (inputs.warned() && arguments.has(STRICT)) {
      throw new FurnaceException(label + ": not merged, because of " + STRICT);
    }
    FurnaceMerge merge;
    try {
      Side preferred = arguments.has(THEIRS) ? Side.THEIRS : Side.OURS;
      merge = CrissCross.merge(Revision.files(bases), ours.file(), theirs.file(), preferred);
      if (output != null) {
        Form form = ours.form();
        if (arguments.has(OUTPUT)) {
          form = Form.named(output, form);
          FileType.requireSuitable(output, merge.file(), form);
        }
        byte[] result =
            Revision.stored(merge.file(), form, Revision.mergedLink(bases, ours, theirs));
        Outputs.write(output, inputs.blob(result), terminal);
      }
    } catch (FurnaceException e) {
      throw e.within(label);
    }
    int oldest = Math.min(ours.version(), theirs.version());
    if (output != null && oldest < merge.file().formatVersion()) {
      terminal.message(
          label + ": upgraded from format " + oldest + " to " + merge.file().formatVersion());
    }
    return report(merge, ours, label, arguments, terminal);
  }

  private static int report(
      FurnaceMerge merge, Revision ours, String label, Arguments arguments, Terminal terminal) {
    boolean settled = arguments.has(OURS) || arguments.has(THEIRS);
    String kind = !settled ? "conflict" : arguments.has(OURS) ? "took ours" : "took theirs";
    merge.notes().forEach(note -> terminal.message(label + ": " + note));
    merge.conflicts().forEach(conflict -> terminal.message(label + ": " + kind + ": " + conflict));
    if (settled || merge.conflicts().isEmpty()) {
      return ExitStatus.DONE;
    }
    String count = label + ": " + Words.count(merge.conflicts().size(), "conflict");
    if (arguments.has(UNMERGED) && !arguments.has(OUTPUT) && !arguments.has(IN_PLACE)) {
      terminal.message(count);
      return ExitStatus.FAILED;
    }
    terminal.message(
        count
            + (merge.file().equals(ours.file())
                ? "; the file is ours, and has nothing of theirs. "
                : "; the file holds our side there, and all other changes of both. ")
            + (arguments.has(GIT)
                ? "Edit it if need be, then git add it"
                : "Edit it, or merge again with --ours or --theirs"));
    return ExitStatus.FAILED;
  }
}
