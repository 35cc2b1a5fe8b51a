package org.furkit.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.furkit.cli.git.Invocation;
import org.furkit.cli.git.Repository;
import org.furkit.cli.io.ExitStatus;
import org.furkit.cli.io.Terminal;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Syntax;
import org.furkit.core.common.Words;

/** {@code furkit git-setup}: makes git compare and merge Furnace files through furkit. */
final class GitSetupCommand implements Command {
  private static final Option UNDO = Option.flag("undo", "take out what git-setup put in");

  @Override
  public Syntax syntax() {
    return new Syntax(
        "[DIR]",
        """
        Makes git diff, log, show, merge and rebase understand modules, instruments, wavetables \
        and their JSON, in the repository that holds DIR or the current folder. It adds to \
        .gitattributes, which you commit, and to the repository's own configuration, which git \
        does not share: run it once in each clone, and again if you move furkit.""",
        List.of(UNDO),
        List.of("furkit git-setup", "furkit git-setup --undo"));
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    String folder = arguments.operands().isEmpty() ? "." : arguments.exactly("DIR").get(0);
    Repository repository = Repository.around(Path.of(folder));
    boolean undo = arguments.has(UNDO);
    boolean changed = undo ? repository.undo() : repository.setUp(Invocation.current());
    String name = repository.attributes().toString();
    terminal.message(name + (changed ? ": changed; commit it" : ": needed no change"));
    if (undo) {
      terminal.message("git no longer uses furkit in this repository");
      return ExitStatus.DONE;
    }
    Map<String, List<String>> overridden = repository.overridden();
    if (!overridden.isEmpty()) {
      List<String> paths = List.copyOf(overridden.keySet());
      terminal.message(
          Words.firstFew(paths)
              + ": another rule keeps git from using furkit, and gives '"
              + String.join(", ", overridden.values().iterator().next())
              + "'; remove it from the .gitattributes of a subfolder, or from .git/info/attributes");
      return ExitStatus.FAILED;
    }
    if (!repository.hasIdentity()) {
      terminal.message(
          "set user.name and user.email and run this again, to make 'git log -p' faster");
    }
    terminal.message("git now compares and merges Furnace files with furkit in this repository");
    return ExitStatus.DONE;
  }
}
