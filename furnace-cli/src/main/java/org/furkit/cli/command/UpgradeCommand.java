package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.Decoder;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.io.FileType;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.ReadResult;
import org.furkit.core.UpgradeStep;
import org.furkit.core.common.Words;
import org.furkit.core.model.FormatVersion;

/** {@code furkit upgrade}: rewrites old files in the format of the newest Furnace release. */
final class UpgradeCommand implements Conversion {
  private static final Option VERBOSE =
      Option.flag("verbose", "list each step of the conversion").or("v");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "IN...",
        """
        Rewrites modules, instruments and wavetables in format 232, that of Furnace 0.6.8.3. \
        Patterns that no order uses are kept. A newer file keeps its version. The output has the \
        input's name, so say where it goes: -o, -d or --in-place, which leaves a current file \
        untouched.""",
        Batch.writingOptions(Destination.IN_PLACE, Destination.CHECK, VERBOSE),
        List.of(
            "furkit upgrade old.fur -o new.fur",
            "furkit upgrade --in-place songs/",
            "furkit upgrade --check songs/"));
  }

  @Override
  public Task task(Arguments arguments) {
    boolean verbose = arguments.has(VERBOSE);
    return new Task(
        FileNames.BINARY, FileNames::asBinary, FileType.FURNACE, job -> upgrade(job, verbose));
  }

  private static void upgrade(Job job, boolean verbose) {
    ReadResult result = job.read();
    job.reformat(result, result.file());
    StringBuilder note = new StringBuilder(summary(result));
    if (verbose) {
      for (UpgradeStep step : result.steps()) {
        note.append('\n').append(step.name()).append(": ").append(step.description());
      }
    } else if (!result.steps().isEmpty()) {
      List<String> names = new ArrayList<>();
      for (UpgradeStep step : result.steps()) {
        names.add(step.name());
      }
      note.append(" (").append(Words.firstFew(names)).append(')');
    }
    job.note(note.toString());
  }

  private static String summary(ReadResult result) {
    int from = result.originalVersion();
    int to = result.file().formatVersion();
    if (Decoder.isImported(result)) {
      return "converted to format " + to;
    }
    if (from != to) {
      return "upgraded from format " + from + " to " + to;
    }
    return to == FormatVersion.RELEASE
        ? "already in format " + to
        : "kept in format " + to + ", which only development builds open; see 'furkit downgrade'";
  }
}
