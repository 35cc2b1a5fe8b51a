package org.furkit.cli.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import joptsimple.OptionException;
import joptsimple.OptionParser;
import joptsimple.OptionSet;
import joptsimple.OptionSpecBuilder;
import org.jspecify.annotations.Nullable;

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
      throw explain(syntax, e.options());
    }
  }

  /**
   * Catches what the parser lets by or names badly, such as {@code --force=no} and {@code --frce}.
   */
  private static void rejectMisspellings(Syntax syntax, List<String> args) {
    Option wantsValue = null;
    for (String arg : args) {
      if (wantsValue != null) {
        // The parser would take the next option for a forgotten value. No option's name has a dot.
        if (arg.startsWith("--") && !arg.split("=", 2)[0].contains(".")) {
          throw Arguments.missingValue(wantsValue);
        }
        wantsValue = null;
      } else if (arg.equals("--")) {
        return;
      } else if (arg.startsWith("-")) {
        wantsValue = awaitedValue(syntax, arg);
      }
    }
  }

  /** Checks an option, and returns it if the next word is its value. */
  private static @Nullable Option awaitedValue(Syntax syntax, String arg) {
    String name = arg.split("=", 2)[0];
    boolean hasValue = !name.equals(arg);
    List<String> known = new ArrayList<>();
    for (Option option : syntax.allOptions()) {
      if (option.spellings().contains(name)) {
        if (hasValue && !option.takesValue()) {
          throw new UsageException(name + " takes no value");
        }
        return option.takesValue() && !hasValue ? option : null;
      }
      known.add(option.toString());
    }
    if (arg.startsWith("--")) {
      throw new UsageException("unknown option " + name + Spelling.suggestion(name, known));
    }
    return null;
  }

  private static UsageException explain(Syntax syntax, List<String> culprits) {
    for (Option option : syntax.options()) {
      for (String culprit : culprits) {
        if (culprit.equals(option.name()) || culprit.endsWith("/" + option.name())) {
          return Arguments.missingValue(option);
        }
      }
    }
    return new UsageException("unknown option -" + culprits.get(0));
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
