package org.furkit.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.Decoder;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.Terminal;
import org.furkit.core.FurnaceException;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FurnaceFile;
import org.jspecify.annotations.Nullable;

/** A job whose input and outputs are files, or the standard streams. */
final class FileJob implements Job {
  private record Output(@Nullable Path target, Content content) {}

  private final Input input;
  private final String outputName;
  private final Destination destination;
  private final Loader loader;
  private final Outcome outcome;
  private final List<Output> outputs = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
  private Form inputForm = Form.BINARY;

  FileJob(Input input, String outputName, Destination destination, Loader loader, Outcome outcome) {
    this.input = input;
    this.outputName = outputName;
    this.destination = destination;
    this.loader = loader;
    this.outcome = outcome;
  }

  @Override
  public String label() {
    return input.label();
  }

  @Override
  public String inputName() {
    return input.fileName();
  }

  @Override
  public String outputName() {
    return outputName;
  }

  @Override
  public String outputLabel(String name) {
    return Objects.toString(destination.locate(input, name), "standard output");
  }

  @Override
  public Decoder decoder() {
    return loader.decoder();
  }

  @Override
  public byte[] bytes() {
    byte[] content = loader.bytes(input);
    inputForm = Form.of(content);
    return content;
  }

  @Override
  public void write(FurnaceFile file) {
    write(outputName, file, destination.formFor(inputForm));
  }

  @Override
  public void write(String name, FurnaceFile file, Form form) {
    destination.requireSuitable(file, form);
    write(name, form.content(file));
  }

  @Override
  public void write(String name, Content content) {
    outputs.add(new Output(destination.locate(input, name), content));
  }

  @Override
  public void reformat(ReadResult read, FurnaceFile file) {
    if (destination.isInPlace() && Decoder.isImported(read)) {
      throw new FurnaceException(
          "a DefleMask module cannot be rewritten in place; convert it with 'furkit import'");
    } else if (destination.isInPlace() && read.originalVersion() == file.formatVersion()) {
      outcome.leaveUnchanged();
    } else if (destination.isInPlace() && destination.checksOnly()) {
      differences.add(
          "would change from format " + read.originalVersion() + " to " + file.formatVersion());
    } else {
      write(file);
    }
  }

  @Override
  public void print(String text) {
    outcome.print(text);
  }

  @Override
  public void note(String text) {
    outcome.note(text);
  }

  @Override
  public void warn(String text) {
    outcome.warn(text);
  }

  @Override
  public void fault(String text) {
    outcome.fault(text);
  }

  /** Writes all the outputs, or none of them. */
  void commit(Terminal terminal) {
    if (destination.checksOnly()) {
      check();
      return;
    }
    try (Outputs files = new Outputs()) {
      for (Output output : outputs) {
        Path target = output.target();
        if (target != null) {
          files.add(target, output.content(), destination.claim(input, target));
        } else if (outputs.size() == 1) {
          terminal.writeFile(output.content());
          outcome.keepOffStandardOutput();
        } else {
          throw new FurnaceException(
              "its " + outputs.size() + " outputs cannot share standard output; use -d DIR");
        }
      }
      files.commit();
    }
  }

  private void check() {
    for (Output output : outputs) {
      Path target = output.target();
      if (target == null) {
        throw new FurnaceException("name the file to compare its output with, by -o FILE");
      }
      if (!Files.isRegularFile(target)) {
        differences.add(target + " would be created");
      } else if (!Outputs.holds(target, output.content())) {
        differences.add(target + " would change");
      }
    }
    outcome.checked(differences);
  }
}
