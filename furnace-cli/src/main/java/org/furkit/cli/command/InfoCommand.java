package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.info.FileJson;
import org.furkit.cli.info.FileSheet;
import org.furkit.cli.info.VgmJson;
import org.furkit.cli.info.VgmSheet;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.ReadResult;
import org.furkit.vgm.VgmReport;

/** {@code furkit info}: says what a file holds. */
final class InfoCommand implements Conversion {
  private static final Option JSON = Option.flag("json", "print a line of JSON for each file");

  @Override
  public Syntax syntax() {
    return new Syntax(
            "IN...",
            """
            Shows a module's title, format, chips and their settings, subsongs, length and \
            assets, and which formats can hold it. It also describes instruments and wavetables. \
            Of a .vgm or .vgz from any program it shows the chips, length, sample memory and \
            writes per frame, and it fails if the file has a fault.""",
            List.of(JSON),
            List.of("furkit info song.fur song.vgz", "furkit info --json songs/ | jq -r .title"))
        .with(Batch.OPTIONS);
  }

  @Override
  public Task task(Arguments arguments) {
    boolean json = arguments.has(JSON);
    List<String> suffixes = new ArrayList<>(FileNames.BINARY);
    suffixes.addAll(FileNames.AS_JSON);
    suffixes.addAll(List.of(FileNames.VGM, FileNames.VGZ));
    return Task.reading(suffixes, job -> describe(job, json));
  }

  private static void describe(Job job, boolean json) {
    byte[] content = job.bytes();
    if (VgmReport.isVgm(content)) {
      VgmReport report = VgmReport.of(content);
      job.print(json ? VgmJson.of(job.label(), report) : VgmSheet.of(job.label(), report));
      report.problems().forEach(job::fault);
      report.warnings().forEach(job::warn);
      return;
    }
    ReadResult read = job.decode(content);
    job.print(
        json
            ? FileJson.of(job.label(), read, job::warn)
            : FileSheet.of(job.label(), read, job::warn));
  }
}
