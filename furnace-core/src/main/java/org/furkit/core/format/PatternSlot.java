package org.furkit.core.format;

import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Row;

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

  /** Returns the number of rows that the file stores for the pattern. */
  public int length() {
    return subsong.storedRows;
  }

  /** Returns the number of effect columns that an old pattern block stores in each row. */
  public int storedEffectColumns() {
    return subsong.storedEffectColumns[channel];
  }

  /** Returns what an earlier block has put in this place; normally nothing. */
  Pattern earlier() {
    return subsong.get(channel, number);
  }

  /** Adds a row to a pattern, less what its subsong and its channel have no room for. */
  public void addRow(Pattern.Builder pattern, int rowNumber, Row row) {
    int columns = subsong.channels.get(channel).effectColumns();
    if (rowNumber >= subsong.patternLength) {
      warn(rowNumber, "dropped a row past the longest pattern");
    } else if (row.effects().size() > columns) {
      warn(rowNumber, "dropped effects in columns that the channel does not have");
      pattern.row(rowNumber, row.withEffects(row.effects().subList(0, columns)));
    } else {
      pattern.row(rowNumber, row);
    }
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
