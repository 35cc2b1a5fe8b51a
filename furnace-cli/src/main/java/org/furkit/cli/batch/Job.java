package org.furkit.cli.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.Printable;
import org.furkit.cli.io.Terminal;
import org.furkit.core.FurnaceException;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FurnaceFile;
import org.jspecify.annotations.Nullable;

/**
 * One input of a batch, as a command sees it. The command reads it, and says what to write and what
 * to tell the user. Nothing is written unless the command then returns normally.
 */
public final class Job {
  private record Output(@Nullable Path target, Content content) {}

  private final Input input;
  private final String outputName;
  private final Destination destination;
  private final Loader loader;
  private final List<Output> outputs = new ArrayList<>();
  private final List<String> differences = new ArrayList<>();
private final Outcome outcome;
  private Form inputForm = Form.BINARY;

  Job(Input input, String outputName, Destination destination, Loader loader, Outcome outcome) {
    this.input = input;
    this.outputName = outputName;
    this.destination = destination;
    this.loader = loader;
    this.outcome = outcome;
  }

  /** Returns how messages name the input. */
  public String label() {
    return input.label();
  }

  /** Returns the input's file name, without its folder. */
  public String inputName() {
    return input.fileName();
  }

  /** Returns the name that the task gives to this input's output. */
  public String outputName() {
    return outputName;
  }

  /** Returns how messages name the output called {@code name}. */
  public String outputLabel(String name) {
    return Objects.toString(destination.locate(input, name), "standard output");
  }

  /** Returns the most bytes that the input may have, once inflated. */
  public int sizeLimit() {
    return loader.limit();
  }

  /** Reads the input as it is stored. Standard input can be read only once. */
  public byte[] bytes() {
    return loader.bytes(input);
  }

  /** Reads a module, instrument or wavetable, or its JSON, and passes on the warnings. */
  public ReadResult read() {
    return decode(bytes());
  }

  /** Like {@link #read}, for a command that has already looked at the {@link #bytes}. */
  public ReadResult decode(byte[] content) {
    inputForm = Form.of(content);
    ReadResult result = loader.decode(content);
    for (String warning : result.warnings()) {
      warn(warning);
    }
    return result;
  }

  /** Writes a new version of the input: binary, unless it replaces JSON or is named so. */
public void write(FurnaceFile file) {
  write(outputName, file, destination.formFor(inputForm));
}

/** Writes a module, an instrument or a wavetable, unless {@code -o} names another type of file. */
public void write(String name, FurnaceFile file, Form form) {
  destination.requireSuitable(file, form);
  write(name, form.content(file));
}


  /** Writes the input's one output. */
  public void write(Content content) {
    write(outputName, content);
  }

  /** Writes an output under another name, which may start with a folder. */
  public void write(String name, Content content) {
    outputs.add(new Output(destination.locate(input, name), content));
  }

  /** Writes the input in the format of {@code file}. In place, one that has it is left untouched. */
public void reformat(ReadResult read, FurnaceFile file) {
  if (destination.isInPlace() && read.originalVersion() == file.formatVersion()) {
    outcome.leaveUnchanged();
  } else if (destination.isInPlace() && destination.checksOnly()) {
    differences.add("would change from format " + read.originalVersion() + " to " + file.formatVersion());
  } else {
    write(file);
  }
}

/**
   * Prints to standard output, or to standard error if an output file goes there. Text from a file
   * must have been through {@link Printable}.
   */
  public void print(String text) {
    outcome.print(text);
  }

  /** Says what was done. */
  public void note(String text) {
    outcome.note(text);
  }

  /** Says that something was dropped or approximated. */
  public void warn(String text) {
    outcome.warn(text);
  }

  /** Makes the input count as failed, but lets what was printed about it stand. */
  public void fault(String text) {
    outcome.fault(text);
  }

  /** Writes all the outputs, or none of them. */
  void commit(Terminal terminal) {
if (destination.checksOnly()) { check(); return; }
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
