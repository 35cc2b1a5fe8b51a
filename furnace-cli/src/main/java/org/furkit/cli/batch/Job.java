package org.furkit.cli.batch;

import org.furkit.cli.io.Content;
import org.furkit.cli.io.Decoder;
import org.furkit.cli.io.Form;
import org.furkit.core.ReadResult;
import org.furkit.core.model.FurnaceFile;

/**
 * One input of a batch, as a command sees it. The command reads it, and says what to write and what
 * to tell the user. Nothing is written unless the command then returns normally.
 */
public interface Job {
  /** Returns how messages name the input. */
  String label();

  /** Returns the input's file name, without its folder. */
  String inputName();

  /** Returns the name that the task gives to this input's output. */
  String outputName();

  /** Returns how messages name the output called {@code name}. */
  String outputLabel(String name);

  /** Returns what turns the input's bytes into a file, within the user's limits. */
  Decoder decoder();

  /** Returns the most bytes that the input may have, once inflated. */
  default int sizeLimit() {
    return decoder().limit();
  }

  /** Reads the input as it is stored. Standard input can be read only once. */
  byte[] bytes();

  /** Reads a module, instrument or wavetable, or its JSON, and passes on the warnings. */
  default ReadResult read() {
    return decode(bytes());
  }

  /** Like {@link #read}, for a command that has already looked at the {@link #bytes}. */
  default ReadResult decode(byte[] content) {
    ReadResult result = decoder().decode(content);
    for (String warning : result.warnings()) {
      warn(warning);
    }
    return result;
  }

  /** Writes a new version of the input: binary, unless it replaces JSON or is named so. */
  default void write(FurnaceFile file) {
    write(outputName(), file, Form.BINARY);
  }

  /**
   * Writes a module, an instrument or a wavetable, unless {@code -o} names another type of file.
   */
  default void write(String name, FurnaceFile file, Form form) {
    write(name, form.content(file));
  }

  /** Writes the input's one output. */
  default void write(Content content) {
    write(outputName(), content);
  }

  /** Writes an output under another name, which may start with a folder. */
  void write(String name, Content content);

  /**
   * Writes the input in the format of {@code file}. In place, one that has it is left untouched.
   */
  default void reformat(ReadResult read, FurnaceFile file) {
    write(file);
  }

  /**
   * Prints to standard output, or to standard error if an output file goes there. Text from a file
   * must have been through {@link org.furkit.cli.io.Printable}.
   */
  void print(String text);

  /** Says what was done. */
  void note(String text);

  /** Says that something was dropped or approximated. */
  void warn(String text);

  /** Makes the input count as failed, but lets what was printed about it stand. */
  void fault(String text);
}
