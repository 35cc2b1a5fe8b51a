package org.furkit.cli.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Input;
import org.furkit.cli.io.Loader;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;

/**
 * Runs a {@link Task} over the files and folders of a command line, on every core. A file that
 * fails does not stop the others. Messages come in the order of the inputs.
 */
public final class Batch {
  private static final int MAX_THREADS = 1024;

  public static final Option STRICT = Option.flag("strict", "treat warnings as errors");
  public static final Option QUIET = Option.flag("quiet", "print only warnings and errors").or("q");
  public static final Option JOBS =
      Option.valued("jobs", "N", "work on N files at once (default: one for each core)").or("j");

  /** The options of every batch. */
  public static final List<Option> OPTIONS = List.of(STRICT, QUIET, JOBS, Loader.MAX_SIZE);

  private final Terminal terminal;
  private final Task task;
  private final Destination destination;
  private final Loader loader;
  private final boolean strict;
  private final boolean quiet;
  private final InputSearch search;
  private final Plan plan;

  /** Outcomes that wait for those of earlier inputs, by the index of their input. */
  private final Map<Integer, Outcome> waiting = new HashMap<>();

  private int reported;
  private int succeeded;
  private int warned;
  private int unchanged;

  private Batch(Arguments arguments, Terminal terminal, Task task) {
    this.terminal = terminal;
    this.task = task;
    this.destination = new Destination(arguments);
    this.loader = new Loader(arguments, terminal);
    this.strict = arguments.has(STRICT);
    this.quiet = arguments.has(QUIET);
    this.search = new InputSearch(arguments.operands(), task.suffixes(), destination.folder());
    destination.protect(search);
    destination.requireSuitable(task, search, arguments.operands());
    destination.requireSomewhereElse(task, search);
    this.plan = new Plan(search.inputs(), task.outputName(), destination);
  }

  /** Returns the options of a batch that writes a file for each input, with the command's own. */
  public static List<Option> writingOptions(Option... own) {
    return writingOptions(List.of(own));
  }

  /** Returns the options of a batch that writes a file for each input, with the command's own. */
  public static List<Option> writingOptions(List<Option> own) {
    List<Option> options =
        new ArrayList<>(List.of(Destination.OUTPUT, Destination.FOLDER, Destination.FORCE));
    options.addAll(own);
    options.addAll(OPTIONS);
    return List.copyOf(options);
  }

  /** Runs the task and returns the exit status. */
  public static int run(Arguments arguments, Terminal terminal, Task task) {
    int threads = arguments.number(JOBS, 1, MAX_THREADS, Workers.suitableCount());
    return new Batch(arguments, terminal, task).runOn(threads);
  }

  private int runOn(int threads) {
    for (String problem : search.problems()) {
      terminal.message(problem);
    }
    if (!quiet) {
      for (String note : search.notes()) {
        terminal.message(note);
      }
    }
    List<Input> inputs = plan.inputs();
    // What is printed waits for the inputs before it, so a command that prints keeps their order.
    boolean reorders = threads > 1 && inputs.size() > 1 && task.outputName() != null;
    int[] order = reorders ? Workers.largestFirst(inputs) : Workers.inOrder(inputs);
    Workers.run(order, threads, index -> finish(index, process(inputs.get(index))));
    int failed = search.problems().size() + inputs.size() - succeeded;
    if (search.isBatch() && !quiet) {
      terminal.message(count(failed));
    }
    boolean outdated = destination.checksOnly() && succeeded > unchanged;
    return failed == 0 && !outdated ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private Outcome process(Input input) {
    Outcome outcome = new Outcome(input.label());
    try {
      plan.requireAllowed(input);
      UnaryOperator<String> naming = task.outputName();
      String outputName = naming == null ? "" : naming.apply(input.fileName());
      FileJob job = new FileJob(input, outputName, destination, loader, outcome);
      task.work().accept(job);
      if (strict && outcome.hasWarnings()) {
        throw new FurnaceException("failed, since --strict makes warnings errors");
      }
      job.commit(terminal);
    } catch (RuntimeException | VirtualMachineError e) {
      outcome.fail(e);
    }
    return outcome;
  }

  private synchronized void finish(int index, Outcome outcome) {
    waiting.put(index, outcome);
    for (Outcome next; (next = waiting.remove(reported)) != null; reported++) {
      next.report(terminal, quiet);
      if (!next.failed()) {
        succeeded++;
        unchanged += next.isUnchanged() ? 1 : 0;
        warned += next.hasWarnings() ? 1 : 0;
      }
    }
    if (search.isBatch() && !quiet) {
      terminal.showProgress((reported + waiting.size()) + " of " + plan.inputs().size() + " files");
    }
  }

  private String count(int failed) {
    String done = task.outputName() == null ? " read" : " converted";
    return Words.count(succeeded - unchanged, "file")
        + (destination.checksOnly() ? " would change" : done)
        + (unchanged == 0 ? "" : ", " + unchanged + " unchanged")
        + (warned == 0 ? "" : " (" + warned + " with warnings)")
        + ", "
        + failed
        + " failed";
  }
}
