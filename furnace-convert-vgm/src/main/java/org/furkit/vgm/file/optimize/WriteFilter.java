package org.furkit.vgm.file.optimize;

import org.furkit.vgm.file.Events;

/** Judges the writes to one chip, in order, by telling its {@link Cells} what each one does. */
abstract class WriteFilter {
  final Cells cells;
  private final Cursor cursor;

  /** The registers that a stream feeds. Nothing is known of them. */
  private final boolean[] streamed;

  /**
   * Creates a filter that is asked about the registers below {@code registers}. These are also the
   * numbers of its first cells, and {@code extraCells} more follow.
   */
  WriteFilter(Cursor cursor, int registers, int extraCells) {
    this.cursor = cursor;
    this.cells = new Cells(cursor, registers + extraCells);
    this.streamed = new boolean[registers];
  }

  final void markStreamed(int register) {
    if (register < streamed.length) {
      streamed[register] = true;
    }
  }

  /**
   * Judges the writes to the chip that follow each other from a position. Returns the last one's.
   */
  final int acceptRun(int from, int valueBits) {
    Cursor at = cursor;
    int event = at.eventAt(from);
    int port = Events.port(event);
    int position = from;
    while (true) {
      at.moveTo(position);
      int register = Events.operand(event) >>> valueBits;
      int value = event & ((1 << valueBits) - 1);
      if (register < streamed.length && !streamed[register]) {
        write(register, value);
      } else {
        writeOther(register, value);
      }
      position = at.position + 1;
      if (position == at.end || Events.port(at.eventAt(position)) != port) {
        return position - 1;
      }
      event = at.eventAt(position);
    }
  }

  /** Takes the present write. It may move the cursor on, and take further ones. */
  abstract void write(int register, int value);

  /** Takes a write to a register that the filter does not know, or that a stream feeds. */
  void writeOther(int register, int value) {
    cells.act();
  }

  /** Keeps each held {@link Prefix}, at a {@link Cells.Milestone}. */
  void keepPrefixes() {}
}
