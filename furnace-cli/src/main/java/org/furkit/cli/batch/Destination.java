package org.furkit.cli.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.furkit.cli.io.Failures;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Form;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Outputs;
import org.furkit.cli.io.RealPaths;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.FurnaceFile;
import org.jspecify.annotations.Nullable;

/** Decides where the outputs of a batch go, and which existing files they may replace. */
public final class Destination {
  public static final Option OUTPUT =
      Option.valued("output", "FILE", "write to FILE; - is standard output").or("o");
  public static final Option FOLDER =
      Option.valued("directory", "DIR", "write into DIR, keeping the layout of input folders")
          .or("d");
  public static final Option FORCE =
      Option.flag("force", "replace an existing file beside the input").or("f");
  public static final Option IN_PLACE = Option.flag("in-place", "replace the input");
  public static final Option CHECK =
      Option.flag("check", "write nothing, and exit with 1 if a file would change");

  private final @Nullable String file;
  private final @Nullable Path folder;
  private final boolean force;
  private final boolean inPlace;
  private final boolean offersInPlace;
  private final boolean checksOnly;

  /** The inputs, by the identity of their files. It is complete before any job starts. */
  private final Map<String, Input> inputs = new HashMap<>();

  /** The input that each output comes from, by the identity of the output's file. */
  private final Map<String, Input> claims = new ConcurrentHashMap<>();

  Destination(Arguments arguments) {
    arguments.requireAtMostOne(OUTPUT, FOLDER, IN_PLACE);
    String folderName = arguments.value(FOLDER);
    this.file = arguments.value(OUTPUT);
    this.folder = folderName == null ? null : path(folderName);
    this.force = arguments.has(FORCE);
    this.offersInPlace = arguments.offers(IN_PLACE);
    this.checksOnly = arguments.has(CHECK);
    this.inPlace =
        arguments.has(IN_PLACE) || (checksOnly && offersInPlace && file == null && folder == null);
  }

  /** Returns the folder of {@code -d}, if any. */
  @Nullable Path folder() {
    return folder;
  }

  /** Tells whether outputs are only compared with the files that they would replace. */
  boolean checksOnly() {
    return checksOnly;
  }

  /** Tells whether each output takes the place of its input. */
  boolean isInPlace() {
    return inPlace;
  }

  /**
   * Refuses to store {@code content} under a name from {@code -o} that announces something else.
   */
  void requireSuitable(FurnaceFile content, Form form) {
    if (file != null) {
      FileType.requireSuitable(file, content, form);
    }
  }

  /**
   * Refuses the name of another type of file after {@code -o}, and an output without {@code -o}.
   */
  void requireSuitable(Task task, InputSearch search, List<String> operands) {
    if (search.inputs().isEmpty()) {
      return;
    }
    List<FileType> types = task.outputTypes(search.inputs().get(0));
    if (file != null) {
      FileType.requireSuitable(file, types);
    } else if (folder == null
        && !inPlace
        && operands.size() == 2
        && isMeantAsOutput(operands.get(1), types)) {
      throw new UsageException("to write " + operands.get(1) + ", put -o in front of it");
    }
  }

  private static boolean isMeantAsOutput(String operand, List<FileType> outputTypes) {
    FileType type = FileType.named(operand);
    if (type == null || !outputTypes.contains(type)) {
      return false;
    }
    return FileType.FURNACE.contains(type) ? Files.notExists(path(operand)) : !isFolder(operand);
  }

  /** Refuses a batch in one message where each of its inputs would get the same. */
  void requireSomewhereElse(Task task, InputSearch search) {
    UnaryOperator<String> naming = task.outputName();
    if (naming == null || inPlace || folder != null || search.inputs().size() < 2) {
      return;
    }
    for (Input input : search.inputs()) {
      if (input.path() == null || !naming.apply(input.fileName()).equals(input.fileName())) {
        return;
      }
    }
    throw new FurnaceException(
        search.inputs().get(0).label()
            + " and "
            + (search.inputs().size() - 1)
            + " more: the outputs would replace the inputs; "
            + (offersInPlace ? "use --in-place for that, or " : "")
            + "write elsewhere with -d DIR");
  }

  /** Returns the form for a new version of an input: its own in place, else what -o names. */
  Form formFor(Form input) {
    if (inPlace) {
      return input;
    }
    return file == null ? Form.BINARY : Form.named(file, Form.BINARY);
  }

  /** Takes note of the inputs, which no output may replace by accident. */
  void protect(InputSearch search) {
    if (file != null && search.isBatch()) {
      throw new UsageException("-o takes a single input file; use -d DIR for several");
    }
    if (file != null && (file.endsWith("/") || file.endsWith(File.separator) || isFolder(file))) {
      throw new UsageException("-o takes a file's name; use -d for the folder " + file);
    }
    if (checksOnly && Outputs.STANDARD_STREAM.equals(file)) {
      throw new UsageException(CHECK + " has no file to compare with standard output");
    }
    for (Input input : search.inputs()) {
      if (input.path() != null) {
        inputs.putIfAbsent(RealPaths.identity(input.path()), input);
      } else if (inPlace && !checksOnly) {
        throw new UsageException("--in-place cannot replace standard input");
      }
    }
  }

  /** Returns where the output of {@code input} goes, or null for standard output. */
  @Nullable Path locate(Input input, String name) {
    if (file != null) {
      return file.equals(Outputs.STANDARD_STREAM) ? null : Path.of(file);
    }
    if (folder != null) {
      return folder.resolve(input.subfolder()).resolve(name);
    }
    return input.path() == null || inPlace ? input.path() : input.path().resolveSibling(name);
  }

  /**
   * Makes sure that {@code input} may write {@code target}, and creates the folder for it.
   *
   * @return whether the target is the input itself
   */
  boolean claim(Input input, Path target) {
    String identity = RealPaths.identity(target);
    Input rival = claims.putIfAbsent(identity, input);
    if (rival != null) {
      throw clash(target, rival);
    }
    Input replaced = inputs.get(identity);
    if (replaced != null) {
      requireInPlace(input, identity, replaced);
      return true;
    }
    if (file == null
        && folder == null
        && !force
        && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new FurnaceException(target + " exists; use --force to replace it");
    }
    createFolderOf(target);
    return false;
  }

  /** Returns the failure of an input that has the same output as {@code rival}. */
  static FurnaceException clash(Path target, Input rival) {
    return new FurnaceException(
        target + " is also the output of " + rival.label() + "; convert the two separately");
  }

  private void requireInPlace(Input input, String identity, Input replaced) {
    if (input.path() == null || !RealPaths.identity(input.path()).equals(identity)) {
      throw new FurnaceException("its output would replace the input " + replaced.label());
    }
    if (!inPlace) {
      throw new FurnaceException(
          "its output would replace it; "
              + (offersInPlace ? "use --in-place for that, or " : "")
              + "write elsewhere with -o FILE or -d DIR");
    }
  }

  private static void createFolderOf(Path target) {
    Path parent = target.getParent();
    try {
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
    } catch (IOException e) {
      throw Outputs.cannotWrite(target, e);
    }
  }

  private static boolean isFolder(String name) {
    return !name.equals(Outputs.STANDARD_STREAM) && Files.isDirectory(path(name));
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new FurnaceException(name + ": " + Failures.describe(e), e);
    }
  }
}
