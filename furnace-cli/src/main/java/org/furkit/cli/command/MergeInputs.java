package org.furkit.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.furkit.cli.git.Lfs;
import org.furkit.cli.git.Unmerged;
import org.furkit.cli.io.Content;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.merge.Ancestors;
import org.furkit.cli.merge.Revision;
import org.furkit.core.FurnaceException;
import org.furkit.core.ReadResult;

/** The base, ours and theirs of {@code furkit merge}: three files, or what git has of one. */
final class MergeInputs {
  private static final List<String> SIDES = List.of("base", "ours", "theirs");
  static final int BASE = 0;
  static final int OURS = 1;
  static final int THEIRS = 2;

  private final Loader loader;
  private final Terminal terminal;
  private final List<String> labels = new ArrayList<>();
  private final List<byte[]> contents = new ArrayList<>();
  private boolean warned;
  private boolean inLfs;

  private MergeInputs(Loader loader, Terminal terminal) {
    this.loader = loader;
    this.terminal = terminal;
  }

  static MergeInputs ofFiles(List<String> operands, Loader loader, Terminal terminal) {
    MergeInputs inputs = new MergeInputs(loader, terminal);
    for (String operand : operands) {
      Input input = Input.named(operand);
      inputs.add(input.label(), () -> loader.bytes(input));
    }
    return inputs;
  }

  /** Reads the temporary files that git gives to its driver for {@code path}. */
  static MergeInputs ofDriver(
      List<String> operands, String path, Loader loader, Terminal terminal) {
    MergeInputs inputs = new MergeInputs(loader, terminal);
    for (int side = 0; side < SIDES.size(); side++) {
      Input input = Input.named(operands.get(side));
      inputs.add(label(path, side), () -> loader.bytes(input));
    }
    List<Boolean> pointers = inputs.contents.stream().map(Lfs::isPointer).toList();
    // Moving a file into Git LFS or out of it is an edit like any other.
    inputs.inLfs = pointers.get(pointers.get(OURS).equals(pointers.get(BASE)) ? THEIRS : OURS);
    for (int side = 0; side < SIDES.size(); side++) {
      byte[] blob = inputs.contents.get(side);
      inputs.contents.set(side, naming(label(path, side), () -> Lfs.content(blob, path)));
    }
    return inputs;
  }

  /** Reads the revisions of a file in which git has found a conflict. */
  static MergeInputs ofUnmerged(String path, Loader loader, Terminal terminal) {
    MergeInputs inputs = new MergeInputs(loader, terminal);
    for (byte[] content : Unmerged.revisions(Path.of(path))) {
      inputs.add(label(path, inputs.contents.size()), () -> content);
    }
    return inputs;
  }

  private static String label(String path, int side) {
    return path + " (" + SIDES.get(side) + ")";
  }

  private void add(String label, Supplier<byte[]> content) {
    labels.add(label);
    contents.add(naming(label, content));
  }

  /** Reads a side that is one file. */
  Revision one(int side) {
    return decode(labels.get(side), contents.get(side));
  }

  /** Reads a side that may be empty, as git's base is for a new file, or a bundle of versions. */
  List<Revision> versions(int side) {
    String label = labels.get(side);
    List<Revision> versions = new ArrayList<>();
    for (byte[] content : naming(label, () -> Ancestors.unpack(contents.get(side)))) {
      versions.add(decode(label, content));
    }
    return versions;
  }

  private Revision decode(String label, byte[] content) {
    ReadResult read = naming(label, () -> loader.decoder().decode(content));
    for (String warning : read.warnings()) {
      terminal.message(label + ": warning: " + warning);
      warned = true;
    }
    return naming(label, () -> Revision.of(content, read));
  }

  /** Tells whether reading has raised a warning so far. */
  boolean warned() {
    return warned;
  }

  /** Returns what stands for a result where the inputs came from. */
  Content blob(byte[] result) {
    return Content.of(inLfs ? Lfs.store(result) : result);
  }

  private static <T> T naming(String label, Supplier<T> step) {
    try {
      return step.get();
    } catch (FurnaceException e) {
      throw e.within(label);
    } catch (OutOfMemoryError e) {
      throw new FurnaceException(label + ": " + Failures.describe(e), e);
    }
  }
}
