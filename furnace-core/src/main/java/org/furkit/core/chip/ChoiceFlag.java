package org.furkit.core.chip;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.furkit.core.model.Flags;

/**
 * A flag that picks one of a few named values, which files store as consecutive numbers.
 *
 * @param choices the values, in the order of their numbers
 * @param first the number of the first choice
 * @param defaultValue the number that counts when the key is missing
 * @param otherwise the number that counts in place of one that is no choice
 */
public record ChoiceFlag(
    String key, String name, List<Choice> choices, int first, int defaultValue, int otherwise)
    implements Flag {
  /**
   * One value of the flag.
   *
   * @param label its name, or empty for a clock that is known only by its frequency
   * @param hertz the clock that it gives, or 0 if the flag is about something else
   */
  public record Choice(String label, int hertz) {
    /** Returns its label, or else its frequency. */
    public String name() {
      return label.isEmpty() ? Numerals.hertz(hertz) : label;
    }
  }

  /** Returns a flag whose choices count from 0, the default. */
  static ChoiceFlag of(String key, String name, String... labels) {
    List<Choice> choices = new ArrayList<>();
    for (String label : labels) {
      choices.add(new Choice(label, 0));
    }
    return new ChoiceFlag(key, name, List.copyOf(choices), 0, 0, 0);
  }

  /** Returns the flag that picks the model or revision of a chip. */
  static ChoiceFlag model(String... labels) {
    return of("chipType", "model", labels);
  }

  ChoiceFlag countingFrom(int number) {
    return new ChoiceFlag(key, name, choices, number, number, number);
  }

  ChoiceFlag withDefault(int number) {
    return new ChoiceFlag(key, name, choices, first, number, number);
  }

  /** Returns this flag with its last choice standing for any number that is out of range. */
  ChoiceFlag orElseLast() {
    return new ChoiceFlag(key, name, choices, first, defaultValue, last());
  }

  /** Returns the number of the last choice. */
  public int last() {
    return first + choices.size() - 1;
  }

  /** Returns the number of the choice among a chip's flags, which is always in range. */
  public int get(Flags flags) {
    int number = flags.getInt(key, defaultValue);
    return number >= first && number <= last() ? number : otherwise;
  }

  /** Returns the choice among a chip's flags. */
  public Choice choice(Flags flags) {
    return choices.get(get(flags) - first);
  }

  @Override
  public String defaultText() {
    return Integer.toString(defaultValue);
  }

  @Override
  public String allowed() {
    return first + " to " + last() + " or a name: " + String.join(", ", valueNames());
  }

  @Override
  public List<String> valueNames() {
    List<String> names = new ArrayList<>();
    for (Choice choice : choices) {
      names.add(choice.name());
    }
    return names;
  }

  @Override
  public Optional<String> parse(String written) {
    String wanted = folded(written);
    for (int i = 0; i < choices.size(); i++) {
      Choice choice = choices.get(i);
      if (wanted.equals(folded(choice.name())) || isFrequency(written, choice.hertz())) {
        return Optional.of(Integer.toString(first + i));
      }
    }
    return Numerals.wholeText(written, first, last());
  }

  private static boolean isFrequency(String written, int hertz) {
    return hertz > 0
        && Numerals.wholeText(Numerals.withoutHertz(written), hertz, hertz).isPresent();
  }

  /** Letter case, spaces and hyphens do not count in a name. */
  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "");
  }

  @Override
  public String show(String stored) {
    Integer number = Numerals.plain(stored);
    if (number == null || number < first || number > last()) {
      return stored;
    }
    return choices.get(number - first).name();
  }
}
