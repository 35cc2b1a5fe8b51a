package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Job;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.model.FurnaceFile;

/** {@code furkit from-json}: turns JSON back into files that Furnace opens. */
final class FromJsonCommand implements Conversion {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "IN...",
        """
        Turns the JSON of modules, instruments and wavetables into files that Furnace opens: \
        song.fur.json becomes song.fur. A mistake is reported with its line and path.""",
        Batch.writingOptions(),
        List.of("furkit from-json song.fur.json", "furkit from-json songs/ -d build/"));
  }

  @Override
  public Task task(Arguments arguments) {
    return new Task(
        FileNames.AS_JSON, FileNames::asBinary, FileType.FURNACE_BINARY, FromJsonCommand::convert);
  }

  private static void convert(Job job) {
    FurnaceFile file = job.read().file();
    job.write(FileNames.withEndingOf(file, job.outputName()), file, Form.BINARY);
  }
}
