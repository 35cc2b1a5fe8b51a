package org.furkit.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Task;
import org.furkit.cli.command.Commands;
import org.furkit.cli.command.Conversion;
import org.furkit.cli.info.JsonLine;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.core.model.FormatVersion;

/** Runs and describes the commands that convert one file. */
final class Conversions {
  private Conversions() {}

  /** Runs a command with the values of its options, by their long names. */
  static Reply run(NamedBytes input, String command, Map<String, List<String>> options) {
    return Reply.to(
        input.name() + ": ",
        reply -> {
          Task task = task(named(command), options);
          UnaryOperator<String> naming = task.outputName();
          String outputName = naming == null ? "" : naming.apply(input.nameWithoutFolder());
          task.work().accept(new MemoryJob(input, outputName, reply));
        });
  }

  /** Prints as JSON what the page needs to offer a command: its inputs and its own options. */
  static Reply describe(String command) {
    return Reply.to("", reply -> reply.print(description(named(command))));
  }

  private static Conversion named(String command) {
    return (Conversion) Commands.named(command).create();
  }

  private static Task task(Conversion conversion, Map<String, List<String>> options) {
    return conversion.task(Arguments.of(conversion.syntax(), options, List.of()));
  }

  private static String description(Conversion conversion) {
    List<String> aboutFiles = Batch.writingOptions().stream().map(Option::name).toList();
    List<Option> own =
        conversion.syntax().options().stream()
            .filter(option -> !aboutFiles.contains(option.name()))
            .toList();
    return JsonLine.of(
        json -> {
          json.writeNumberField("format", FormatVersion.RELEASE);
          JsonLine.texts(json, "extensions", task(conversion, Map.of()).suffixes());
          JsonLine.objects(json, "options", own, (option, index) -> writeOption(json, option));
        });
  }

  private static void writeOption(JsonGenerator json, Option option) throws IOException {
    json.writeStringField("name", option.name());
    json.writeStringField("value", option.value());
    json.writeStringField("help", option.help());
    JsonLine.texts(json, "choices", option.choices());
  }
}
