package org.furkit.cli.command;

import java.util.List;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.FileNames;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Syntax;

/** {@code furkit to-json}: writes files as text for version control and scripts. */
final class ToJsonCommand implements Conversion {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "IN...",
        """
        Writes modules, instruments and wavetables as JSON, with one line for each pattern row: \
        song.fur becomes song.fur.json. An old file is upgraded on the way.""",
        Batch.writingOptions(Destination.CHECK),
        List.of("furkit to-json song.fur", "furkit to-json song.fur -o - | jq .title"));
  }

  @Override
  public Task task(Arguments arguments) {
    return new Task(
        FileNames.BINARY,
        name -> FileNames.asBinary(name) + FileNames.JSON,
        FileType.FURNACE_JSON,
        job -> job.write(job.outputName(), job.read().file(), Form.JSON));
  }
}
