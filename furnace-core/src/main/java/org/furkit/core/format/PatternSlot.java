package org.furkit.core.format;

import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Pattern;

/** The place in a module that a pattern block names, and that its pattern goes to. */
public final class PatternSlot {
  private final ModuleDraft module;
  private final int subsongIndex;
  private final SubsongDraft subsong;
  private final int channel;
  private final int number;

  /** Checks that the module has this place; {@code in} is the block that names it. */
  public PatternSlot(BlockReader in, ModuleDraft module, int subsong, int channel, int number) {
    this.module = module;
    this.subsongIndex = in.inRange(subsong, 0, module.subsongs.size() - 1, "its subsong");
    this.subsong = module.subsongs.get(subsong);
    this.channel = in.inRange(channel, 0, this.subsong.channelCount - 1, "its channel");
    this.number = in.inRange(number, 0, Channel.MAX_PATTERNS - 1, "its number");
  }

  /** Returns the number of rows that the pattern has. */
  public int length() {
    return subsong.patternLength;
  }

  /** Returns the number of effect columns that its channel has. */
  public int effectColumns() {
    return subsong.channels.get(channel).effectColumns();
  }

  /** Stores the pattern. */
  public void put(Pattern pattern) {
    int cells = pattern.filledCount();
    for (int i = 0; i < pattern.filledCount(); i++) {
      cells += pattern.filledRow(i).effects().size();
    }
    module.countCells(cells);
    subsong.put(channel, number, pattern);
  }

  /** Warns of something in one row. */
  public void warn(int row, String message) {
    module.log.warn(
        "subsong "
            + subsongIndex
            + ", channel "
            + (channel + 1)
            + ", pattern "
            + Words.hex(number)
            + ", row "
            + row
            + ": "
            + message);
  }
}
