package org.furkit.cli.command;

import java.util.HashSet;
import java.util.Set;
import org.furkit.cli.syntax.Arguments;
import org.furkit.cli.syntax.Option;
import org.furkit.core.model.Song;

/** The option {@code --channels 1,3-5} of the commands that play a song. */
final class ChannelList {
  static final Option OPTION =
      Option.valued(
          "channels", "LIST", "only these channels, such as 1,3-5, counted through all chips");

  private ChannelList() {}

  /** Returns the channels, counted from 0. Empty stands for all. */
  static Set<Integer> parse(Arguments arguments) {
    Set<Integer> channels = new HashSet<>();
    String list = arguments.value(OPTION);
    for (String item : list == null ? new String[0] : list.split(",", -1)) {
      String[] ends = item.split("-", 2);
      int first = number(ends[0]);
      int last = number(ends[ends.length - 1]);
      if (last < first) {
        throw Arguments.badValue(OPTION, item, "a range from low to high");
      }
      for (int channel = first; channel <= last; channel++) {
        channels.add(channel - 1);
      }
    }
    return channels;
  }

  private static int number(String text) {
    return Arguments.number(OPTION, text.strip(), 1, Song.MAX_CHANNELS);
  }
}
