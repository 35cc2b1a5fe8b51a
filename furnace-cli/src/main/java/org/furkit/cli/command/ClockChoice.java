package org.furkit.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.cli.syntax.Spelling;
import org.furkit.cli.syntax.UsageException;
import org.furkit.core.common.Words;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Song;
import org.furkit.vgm.VgmOptions;

/**
 * One {@code --clock CHIP=HZ}.
 *
 * @param chip a chip's number from 1, or the name of a type, which stands for its variants too
 */
record ClockChoice(String chip, int hertz) {
  static final Option OPTION =
      Option.valued(
          "clock",
          "CHIP=HZ",
          "play in tune on a board with this clock; CHIP is a number, or a type such as ym2612;"
              + " may be repeated");

  static List<ClockChoice> parse(Arguments arguments) {
    List<ClockChoice> choices = new ArrayList<>();
    for (String assignment : arguments.values(OPTION)) {
      String[] sides = assignment.split("=", 2);
      if (sides.length < 2 || sides[0].isEmpty()) {
        throw Arguments.badValue(OPTION, assignment, OPTION.value());
      }
      int hertz = Arguments.number(OPTION, sides[1], VgmOptions.MIN_CLOCK, VgmOptions.MAX_CLOCK);
      ClockChoice choice = new ClockChoice(sides[0], hertz);
      choice.check();
      choices.add(choice);
    }
    return choices;
  }

  private void check() {
    if (isNumber()) {
      Arguments.number(OPTION, chip, 1, Song.MAX_CHIPS);
    } else if (Arrays.stream(ChipType.values()).noneMatch(this::names)) {
      List<String> keys = Arrays.stream(ChipType.values()).map(ChipType::key).toList();
      throw new UsageException(
          OPTION + ": no chip is called '" + chip + "'" + Spelling.suggestion(chip, keys));
    }
  }

  /** Sets the clock of each chip of a song that this names. */
  void apply(Song song, VgmOptions.Builder options, Consumer<String> warnings) {
    if (isNumber()) {
      options.clock(Integer.parseInt(chip) - 1, hertz);
      return;
    }
    boolean found = false;
    for (int place = 0; place < song.chips().size(); place++) {
      if (names(song.chips().get(place).type())) {
        options.clock(place, hertz);
        found = true;
      }
    }
    if (!found) {
      warnings.accept(OPTION + " " + chip + " changes nothing: the song has no such chip");
    }
  }

  private boolean isNumber() {
    return Character.isDigit(chip.charAt(0));
  }

  /** A type goes by its key, such as "ym2612-ext", by that key's start, and by its constant. */
  private boolean names(ChipType type) {
    String name = chip.toLowerCase(Locale.ROOT);
    return (type.key() + "-").startsWith(name + "-")
        || (Words.of(type) + "-").startsWith(name + "-");
  }
}
