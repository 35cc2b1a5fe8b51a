package org.furkit.cli.syntax;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line. A value that does not suit its option is a {@link UsageException}. */
public final class Arguments {
  private final Syntax syntax;
  private final Map<String, List<String>> given;
  private final List<String> operands;

  private Arguments(Syntax syntax, Map<String, List<String>> given, List<String> operands) {
    this.syntax = syntax;
    this.given = given;
    this.operands = operands;
  }

  public static Arguments parse(Syntax syntax, List<String> args) {
    return CommandLineParser.parse(syntax, args);
  }

  /**
   * Returns arguments that come from no command line.
   *
   * @param given the values of each option that is given, by its long name; none for a flag
   */
  public static Arguments of(
      Syntax syntax, Map<String, List<String>> given, List<String> operands) {
    return new Arguments(syntax, Map.copyOf(given), List.copyOf(operands));
  }

  /** Tells whether the command has the option at all, given or not. */
  public boolean offers(Option option) {
    for (Option offered : syntax.options()) {
      if (offered.name().equals(option.name())) {
        return true;
      }
    }
    return false;
  }

  public boolean has(Option option) {
    return given.containsKey(option.name());
  }

  /** Returns every value of an option that may be repeated. */
  public List<String> values(Option option) {
    return given.getOrDefault(option.name(), List.of());
  }

  /** Returns the value of an option, or null if the option is absent. */
  public @Nullable String value(Option option) {
    List<String> values = values(option);
    if (values.isEmpty()) {
      return null;
    }
    if (values.size() > 1) {
      throw new UsageException(option + " is given more than once");
    }
    String value = values.get(0);
    if (value.isEmpty() || isOption(value)) {
      throw missingValue(option);
    }
    if (!option.choices().isEmpty() && !option.choices().contains(value)) {
      throw badValue(option, value, "one of " + String.join(", ", option.choices()));
    }
    return value;
  }

  /** Returns the value of an option as a whole number, or {@code absent}. */
  public int number(Option option, int min, int max, int absent) {
    String value = value(option);
    return value == null ? absent : number(option, value, min, max);
  }

  /** Parses {@code text}, which is all or part of an option's value, as a whole number. */
  public static int number(Option option, String text, int min, int max) {
    String expected = "a whole number from " + min + " to " + max;
    try {
      int number = Integer.parseInt(text);
      if (number < min || number > max) {
        throw badValue(option, text, expected);
      }
      return number;
    } catch (NumberFormatException e) {
      throw badValue(option, text, expected);
    }
  }

  /**
   * After short options that are run together, as in {@code -qo --force}, only this catches one.
   */
  private boolean isOption(String word) {
    return word.startsWith("--")
        && syntax.allOptions().stream().anyMatch(option -> option.toString().equals(word));
  }

  static UsageException missingValue(Option option) {
    return new UsageException(option + " needs a value: " + option.value());
  }

  public static UsageException badValue(Option option, String value, String expected) {
    return new UsageException(option + ": '" + value + "' is not " + expected);
  }

  /** Refuses a command line that has more than one of {@code options}. */
  public void requireAtMostOne(Option... options) {
    Option first = null;
    for (Option option : options) {
      if (has(option)) {
        if (first != null) {
          throw new UsageException(first + " and " + option + " exclude each other");
        }
        first = option;
      }
    }
  }

  /** Returns what is left when the options are taken out. */
  public List<String> operands() {
    return operands;
  }

  /** Returns the operands of a command that takes exactly one for each of {@code names}. */
  public List<String> exactly(String... names) {

    if (operands.size() < names.length) {
      throw new UsageException(names[operands.size()] + " is missing");
    }
    if (operands.size() > names.length) {
      throw new UsageException("unexpected argument '" + operands.get(names.length) + "'");
    }
    return operands;
  }
}
