package org.furkit.cli.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import joptsimple.OptionException;
import joptsimple.OptionParser;
import joptsimple.OptionSet;
import joptsimple.OptionSpecBuilder;

/** Splits the words of a command line into options and operands. */
final class CommandLineParser {
  private CommandLineParser() {}

  static Arguments parse(Syntax syntax, List<String> args) {
    // No abbreviations: a script that relied on one would break with the next new option.
    OptionParser parser = new OptionParser(false);
    for (Option option : syntax.allOptions()) {
      OptionSpecBuilder spec =
          option.letter().isEmpty()
              ? parser.accepts(option.name())
              : parser.acceptsAll(List.of(option.name(), option.letter()));
      if (option.takesValue()) {
        spec.withRequiredArg();
      }
    }
    rejectMisspellings(syntax, args);
    try {
      return collect(syntax, parser.parse(args.toArray(new String[0])));
    } catch (OptionException e) {
      throw new UsageException(explain(syntax, e.options()));
    }
  }

  /** Catches what the parser lets by or names badly: {@code --force=no} and {@code --frce}. */
  private static void rejectMisspellings(Syntax syntax, List<String> args) {
    List<String> known = new ArrayList<>();
    for (Option option : syntax.allOptions()) {
      known.add(option.toString());
    }
    for (String arg : args) {
      if (arg.equals("--")) {
        return;
      }
      if (arg.startsWith("--")) {
        int equals = arg.indexOf('=');
        String name = equals < 0 ? arg : arg.substring(0, equals);
        int index = known.indexOf(name);
        if (index < 0) {
          throw new UsageException("unknown option " + name + Spelling.suggestion(name, known));
        }
        if (equals >= 0 && !syntax.allOptions().get(index).takesValue()) {
          throw new UsageException(name + " takes no value");
        }
      }
    }
  }

  private static String explain(Syntax syntax, List<String> culprits) {
    for (Option option : syntax.options()) {
      for (String culprit : culprits) {
        if (culprit.equals(option.name()) || culprit.endsWith("/" + option.name())) {
          return option + " needs a value: " + option.value();
        }
      }
    }
    return "unknown option -" + culprits.get(0);
  }

  private static Arguments collect(Syntax syntax, OptionSet parsed) {
    Map<String, List<String>> given = new HashMap<>();
    for (Option option : syntax.allOptions()) {
      if (parsed.has(option.name())) {
        given.put(option.name(), strings(parsed.valuesOf(option.name())));
      }
    }
    return Arguments.of(syntax, given, strings(parsed.nonOptionArguments()));
  }

  private static List<String> strings(List<?> values) {
    List<String> strings = new ArrayList<>();
    for (Object value : values) {
      strings.add(String.valueOf(value));
    }
    return strings;
  }
}
