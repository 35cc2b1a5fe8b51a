package org.furkit.cli.command;

import java.util.HashSet;
import java.util.Set;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.core.model.Song;

/** The option that picks some of a song's chips. */
final class ChipChoice {
  static final Option OPTION =
      Option.valued(
          "chips", "LIST", "only these chips, such as 1,3, as 'furkit info' numbers them");

  private ChipChoice() {}

  /** Returns the chips that a command line names, counted from 0, or none for all. */
  static Set<Integer> of(Arguments arguments) {
    Set<Integer> chips = new HashSet<>();
    String list = arguments.value(OPTION);
    if (list != null) {
      for (String number : list.split(",", -1)) {
        chips.add(Arguments.number(OPTION, number.strip(), 1, Song.MAX_CHIPS) - 1);
      }
    }
    return chips;
  }
}
