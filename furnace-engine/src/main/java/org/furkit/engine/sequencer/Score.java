package org.furkit.engine.sequencer;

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
  private final Subsong subsong;
  private final List<Groove> grooves;
  private final Rules rules;

  private final int channelCount;
  private final int orderCount;
  private final Lines filled;
  private final Lines steering;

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
    orderCount = subsong.orders().size();
    Cell[][][] all = new Cell[orderCount][channelCount][];
    Cell[][][] few = new Cell[all.length][channelCount][];
    for (int channel = 0; channel < channelCount; channel++) {
      unpack(channel, all, few);
    }
    filled = new Lines(all, subsong.patternLength());
    steering = new Lines(few, subsong.patternLength());
  }

  /** Notes a channel's filled and steering cells in each order. A pattern is unpacked once. */
  private void unpack(int channel, Cell[][][] all, Cell[][][] few) {
    int[] firstOrders = new int[Channel.MAX_PATTERNS];
    for (int order = all.length - 1; order >= 0; order--) {
      firstOrders[subsong.orders().get(order).get(channel)] = order;
    }
    for (int order = 0; order < all.length; order++) {
      int first = firstOrders[subsong.orders().get(order).get(channel)];
      if (first == order) {
        all[order][channel] = cellsOf(channel, subsong.patternAt(order, channel));
        few[order][channel] = steeringOf(all[order][channel]);
      } else {
        all[order][channel] = all[first][channel];
        few[order][channel] = few[first][channel];
      }
    }
  }

  private static Cell[] cellsOf(int channel, Pattern pattern) {
    Cell[] cells = new Cell[pattern.filledCount()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new Cell(channel, pattern.filledNumber(i), pattern.filledRow(i));
    }
    return cells;
  }

  private static Cell[] steeringOf(Cell[] cells) {
    int count = 0;
    for (Cell cell : cells) {
      count += cell.steers ? 1 : 0;
    }
    Cell[] chosen = new Cell[count];
    for (int i = cells.length - 1; count > 0; i--) {
      if (cells[i].steers) {
        chosen[--count] = cells[i];
      }
    }
    return chosen;
  }

  /** One number for a row of an order. */
  public static int position(int order, int row) {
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

  public int orderCount() {
    return orderCount;
  }

  int patternLength() {
    return subsong.patternLength();
  }

  /** The cells that hold anything. */
  Lines filled() {
    return filled;
  }

  /** The cells that {@linkplain Cell#steers steer}. */
  Lines steering() {
    return steering;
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
