package org.furkit.core.format;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Timing;

/** A subsong while it is being read. Its patterns arrive last, from blocks of their own. */
public final class SubsongDraft {
  final int channelCount;
  String name = "";
  String comment = "";
  Timing timing = Timing.DEFAULT;
  int patternLength;
  int orderCount;

  /** The counts by which the file is laid out. They may be 0, or more than a subsong can hold. */
  int storedRows;

  int storedOrders;
  final int[] storedEffectColumns;

  int rowsPerBeat;
  int rowsPerBar;
  final List<Ints> orders = new ArrayList<>();
  final List<Channel> channels = new ArrayList<>();
  private final List<SortedMap<Integer, Pattern>> patterns = new ArrayList<>();

  SubsongDraft(int channelCount) {
    this.channelCount = channelCount;
    storedEffectColumns = new int[channelCount];
    for (int i = 0; i < channelCount; i++) {
      patterns.add(new TreeMap<>());
    }
  }

  Pattern get(int channel, int number) {
    return patterns.get(channel).getOrDefault(number, Pattern.EMPTY);
  }

  void put(int channel, int number, Pattern pattern) {
    patterns.get(channel).put(number, pattern);
  }

  /** Returns the channels' settings, without patterns. The list may be changed in place. */
  public List<Channel> channels() {
    return channels;
  }

  Subsong build() {
    List<Channel> filled = new ArrayList<>();
    for (int i = 0; i < channelCount; i++) {
      filled.add(channels.get(i).withPatterns(patterns.get(i)));
    }
    return new Subsong(
        name, comment, timing, patternLength, rowsPerBeat, rowsPerBar, orders, filled);
  }
}
