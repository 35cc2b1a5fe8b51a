package org.furkit.engine.sequencer;

/** Some of a subsong's cells, row by row. Most cells are empty, and playback never visits those. */
final class Lines {
  private static final Cell[] EMPTY = {};

  private final int patternLength;

  /** By order and channel, from the top. */
  private final Cell[][][] columns;

  /** By order and row, from the left. An order's are made when they are first asked for. */
  private final Cell[][][] lines;

  Lines(Cell[][][] columns, int patternLength) {
    this.columns = columns;
    this.patternLength = patternLength;
    lines = new Cell[columns.length][][];
  }

  /** The cells of a row. A jump can reach rows past the pattern's end, which have none. */
  Cell[] at(int order, int row) {
    if (lines[order] == null) {
      lines[order] = transpose(columns[order]);
    }
    return row < patternLength ? lines[order][row] : EMPTY;
  }

  private Cell[][] transpose(Cell[][] channels) {
    int[] counts = new int[patternLength];
    for (Cell[] column : channels) {
      for (Cell cell : column) {
        counts[cell.row]++;
      }
    }
    Cell[][] rows = new Cell[patternLength][];
    for (int row = 0; row < patternLength; row++) {
      rows[row] = counts[row] == 0 ? EMPTY : new Cell[counts[row]];
    }
    for (int channel = channels.length - 1; channel >= 0; channel--) {
      for (Cell cell : channels[channel]) {
        rows[cell.row][--counts[cell.row]] = cell;
      }
    }
    return rows;
  }
}
