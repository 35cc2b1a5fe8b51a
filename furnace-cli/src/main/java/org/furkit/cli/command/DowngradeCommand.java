package org.furkit.cli.command;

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
import org.furkit.core.DowngradeResult;
import org.furkit.core.Furnace;
import org.furkit.core.Loss;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.FurnaceFile;

/** {@code furkit downgrade}: rewrites development builds' files so that the release opens them. */
final class DowngradeCommand implements Conversion {
  private static final Option LOSSY =
      Option.flag("lossy", "drop or approximate what format 232 cannot express");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "IN...",
        """
        Rewrites the files of Furnace's development builds (format 233 and later) in format 232, \
        which Furnace 0.6.8.3 opens. What that format cannot express is listed by place, and the \
        file is refused unless --lossy is given. The output has the input's name, so say where it \
        goes: -o, -d or --in-place, which leaves a file in format 232 untouched.""",
        Batch.writingOptions(Destination.IN_PLACE, Destination.CHECK, LOSSY),
        List.of("furkit downgrade dev.fur -o song.fur", "furkit downgrade --lossy songs/ -d out/"));
  }

  @Override
  public Task task(Arguments arguments) {
    boolean lossy = arguments.has(LOSSY);
    return new Task(
        FileNames.BINARY, FileNames::asBinary, FileType.FURNACE, job -> downgrade(job, lossy));
  }

  private static void downgrade(Job job, boolean lossy) {
    ReadResult read = job.read();
    DowngradeResult<FurnaceFile> result = Furnace.downgrade(read.file());
    if (!lossy && !result.losses().isEmpty()) {
      for (Loss loss : result.losses()) {
        job.fault(loss.toString());
      }
      job.fault("format 232 cannot express all of it; give --lossy to accept the changes above");
      return;
    }
    for (Loss loss : result.losses()) {
      job.warn(loss.toString());
    }
    job.reformat(read, result.file());
    if (Decoder.isImported(read)) {
      job.note("converted to format " + FormatVersion.RELEASE);
      return;
    }
    int from = read.originalVersion();
    job.note(
        from == FormatVersion.RELEASE
            ? "already in format " + from
            : (from > FormatVersion.RELEASE ? "downgraded" : "upgraded")
                + " from format "
                + from
                + " to "
                + FormatVersion.RELEASE);
  }
}
