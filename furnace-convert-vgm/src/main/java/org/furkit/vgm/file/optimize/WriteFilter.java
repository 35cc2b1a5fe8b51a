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
   * Judges the writes to the chip from a position on, with the waits between them, and returns
   * where they end.
   */
  final int acceptRun(int from, int valueBits) {
    Cursor at = cursor;
    int port = Events.port(at.eventAt(from));
    int position = from;
    for (; position < at.end; position++) {
      int event = at.eventAt(position);
      if (Events.port(event) == port) {
        at.moveTo(position);
        accept(Events.operand(event) >>> valueBits, event & ((1 << valueBits) - 1));
        position = at.position;
      } else if (Events.isWait(event)) {
        at.lastWait = position;
      } else {
        break;
      }
    }
    return position;
  }

  private void accept(int register, int value) {
    if (register < streamed.length && !streamed[register]) {
      write(register, value);
    } else {
      writeOther(register, value);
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
