package org.furkit.cli.command;

import org.furkit.cli.batch.Batch;
import org.furkit.cli.batch.Task;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;

/** A command that does the same to each of its inputs, and needs no file system to say what. */
public interface Conversion extends Command {
  /**
   * Returns what to do to each input.
   *
   * @throws org.furkit.cli.syntax.UsageException if the arguments make no sense
   */
  Task task(Arguments arguments);

  @Override
  default int run(Arguments arguments, Terminal terminal) {
    return Batch.run(arguments, terminal, task(arguments));
  }
}
