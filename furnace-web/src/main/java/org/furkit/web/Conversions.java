package org.furkit.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Task;
import org.furkit.cli.command.Commands;
import org.furkit.cli.command.Conversion;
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
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeNumberField("format", FormatVersion.RELEASE);
      writeStrings(json, "extensions", task(conversion, Map.of()).suffixes());
      json.writeArrayFieldStart("options");
      Set<String> aboutFiles = new HashSet<>();
      Batch.writingOptions().forEach(option -> aboutFiles.add(option.name()));
      for (Option option : conversion.syntax().options()) {
        if (!aboutFiles.contains(option.name())) {
          writeOption(json, option);
        }
      }
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void writeOption(JsonGenerator json, Option option) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", option.name());
    json.writeStringField("value", option.value());
    json.writeStringField("help", option.help());
    writeStrings(json, "choices", option.choices());
    json.writeEndObject();
  }

  private static void writeStrings(JsonGenerator json, String key, List<String> strings)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (String string : strings) {
      json.writeString(string);
    }
    json.writeEndArray();
  }
}
