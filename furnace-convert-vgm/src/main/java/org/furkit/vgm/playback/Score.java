package org.furkit.vgm.playback;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.FurnaceException;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** One subsong, laid out for reading row by row. */
public final class Score {
  private static final Cell[] EMPTY_LINE = {};

  private final Subsong subsong;
  private final List<Groove> grooves;
  private final Rules rules;

  /** By order, channel and row. */
  private final Cell[][][] cells;

  /** By order and row. An order's lines are made when it is first played. */
  private final Cell[][][] lines;

  private final int channelCount;

  /**
   * The score of a subsong, counted from 0.
   *
   * @throws FurnaceException if the song has no such subsong
   */
  public Score(Song song, int subsongNumber) {
    int count = song.subsongs().size();
    if (subsongNumber < 0 || subsongNumber >= count) {
      String choice = count == 1 ? "only subsong 0" : "subsongs 0 to " + (count - 1);
      throw new FurnaceException(
          "there is no subsong " + subsongNumber + "; the song has " + choice);
    }
    subsong = song.subsongs().get(subsongNumber);
    grooves = song.grooves();
    rules = new Rules(song.compatibility());
    channelCount = subsong.channels().size();
    cells = new Cell[subsong.orders().size()][channelCount][];
    lines = new Cell[cells.length][][];
    for (int channel = 0; channel < channelCount; channel++) {
      Cell[][] spread = new Cell[Channel.MAX_PATTERNS][];
      for (int order = 0; order < cells.length; order++) {
        int number = subsong.orders().get(order).get(channel);
        if (spread[number] == null) {
          spread[number] = spread(channel, subsong.patternAt(order, channel));
        }
        cells[order][channel] = spread[number];
      }
    }
  }

  private static Cell[] spread(int channel, Pattern pattern) {
    Cell[] rows = new Cell[pattern.length()];
    Arrays.fill(rows, Cell.EMPTY);
    for (int i = 0; i < pattern.filledCount(); i++) {
      rows[pattern.filledNumber(i)] = new Cell(channel, pattern.filledRow(i));
    }
    return rows;
  }

  /** One number for a row of an order. */
  static int position(int order, int row) {
    return order * Pattern.MAX_ROWS + row;
  }

  public Subsong subsong() {
    return subsong;
  }

  public Rules rules() {
    return rules;
  }

  public int channelCount() {
    return channelCount;
  }

  int orderCount() {
    return cells.length;
  }

  int patternLength() {
    return subsong.patternLength();
  }

  /** One channel's part of a row. A jump can reach rows past the pattern's end, which are empty. */
  Cell cell(int channel, int order, int row) {
    Cell[] rows = cells[order][channel];
    return row < rows.length ? rows[row] : Cell.EMPTY;
  }

  /** The cells of a row that hold something, from the left. Most hold nothing. */
  Cell[] line(int order, int row) {
    if (lines[order] == null) {
      lines[order] = linesOf(order);
    }
    return row < lines[order].length ? lines[order][row] : EMPTY_LINE;
  }

  private Cell[][] linesOf(int order) {
    int[] counts = new int[patternLength()];
    Pattern[] patterns = new Pattern[channelCount];
    for (int channel = 0; channel < channelCount; channel++) {
      Pattern pattern = subsong.patternAt(order, channel);
      patterns[channel] = pattern;
      for (int i = 0; i < pattern.filledCount(); i++) {
        counts[pattern.filledNumber(i)]++;
      }
    }
    Cell[][] made = new Cell[counts.length][];
    for (int row = 0; row < counts.length; row++) {
      made[row] = counts[row] == 0 ? EMPTY_LINE : new Cell[counts[row]];
    }
    for (int channel = channelCount - 1; channel >= 0; channel--) {
      Cell[] column = cells[order][channel];
      for (int i = 0; i < patterns[channel].filledCount(); i++) {
        int row = patterns[channel].filledNumber(i);
        made[row][--counts[row]] = column[row];
      }
    }
    return made;
  }

  double tickRate() {
    return subsong.timing().tickRate();
  }

  /** The number that every speed is multiplied by. */
  int timeBase() {
    return subsong.timing().timeBase() + 1;
  }

  Ints speeds() {
    return subsong.timing().speeds().speeds();
  }

  int spareSpeed(int slot) {
    return subsong.timing().speeds().slot(slot);
  }

  int virtualTempoNumerator() {
    return subsong.timing().tempoNumerator();
  }

  int virtualTempoDenominator() {
    return subsong.timing().tempoDenominator();
  }

  int grooveCount() {
    return grooves.size();
  }

  Ints groove(int number) {
    return grooves.get(number).speeds();
  }
}
