package org.furkit.cli.command;

import java.util.List;
import java.util.Objects;
import org.furkit.cli.batch.Destination;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Syntax;
import org.furkit.json.FurnaceJson;

/** {@code furkit schema}: prints the JSON Schema of furkit's JSON. */
final class SchemaCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "",
        """
        Prints the JSON Schema (2020-12) of what to-json writes, with a description, a range and a \
        default for each key. Give it to your editor, which then completes and checks a song.""",
        List.of(Destination.OUTPUT),
        List.of("furkit schema -o furkit.schema.json"));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    arguments.exactly();
    String name =
        Objects.requireNonNullElse(arguments.value(Destination.OUTPUT), Outputs.STANDARD_STREAM);
    FileType.requireSuitable(name, List.of(FileType.JSON));
    Outputs.write(name, FurnaceJson::writeSchema, terminal);
    return ExitStatus.DONE;
  }
}
