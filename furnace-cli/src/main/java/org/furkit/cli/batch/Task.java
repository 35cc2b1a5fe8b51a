package org.furkit.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.furkit.cli.io.FileType;
import org.furkit.cli.io.Input;
import org.jspecify.annotations.Nullable;

/**
 * What a command does to each input of a {@link Batch}.
 *
 * @param suffixes the endings of the names to look for in folders
 * @param outputName gives the name of the output from that of the input; null if there is no output
 * @param otherOutputs what {@code -o} may name besides the type of {@code outputName}
 * @param work handles one input; it is called from several threads at once
 */
public record Task(
    List<String> suffixes,
    @Nullable UnaryOperator<String> outputName,
    List<FileType> otherOutputs,
    Consumer<Job> work) {

  /** Creates a task whose output is always of the type that {@code outputName} announces. */
  public Task(
      List<String> suffixes, @Nullable UnaryOperator<String> outputName, Consumer<Job> work) {
    this(suffixes, outputName, List.of(), work);
  }

  /** Returns a task that only reads its inputs and prints. */
  public static Task reading(List<String> suffixes, Consumer<Job> work) {
    return new Task(suffixes, null, work);
  }

  /** Returns the types that the output of an input may have, the usual one first. */
  List<FileType> outputTypes(Input input) {
    List<FileType> types = new ArrayList<>(otherOutputs);
    FileType usual = outputName == null ? null : FileType.named(outputName.apply(input.fileName()));
    if (usual != null) {
      types.add(0, usual);
    }
    return types;
  }
}
