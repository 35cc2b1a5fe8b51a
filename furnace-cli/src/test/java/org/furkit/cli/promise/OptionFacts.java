package org.furkit.cli.promise;

import java.util.SortedSet;
import java.util.TreeSet;
import org.furkit.cli.command.Commands;
import org.furkit.cli.syntax.Option;

/** Spells what a script may rely on in a command's options, one fact to a line. */
final class OptionFacts {
  private OptionFacts() {}

  static SortedSet<String> of(Commands command) {
    SortedSet<String> facts = new TreeSet<>();
    for (Option option : command.create().syntax().allOptions()) {
      String value = option.takesValue() ? " VALUE" : "";
      facts.add(option + value);
      if (!option.letter().isEmpty()) {
        facts.add("-" + option.letter() + " is " + option);
      }
      for (String choice : option.choices()) {
        facts.add(option + " " + choice);
      }
    }
    return facts;
  }
}
