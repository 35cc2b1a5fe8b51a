package org.furkit.vgm.file.optimize;

import java.util.Arrays;
import org.furkit.vgm.file.Events;

/** Judges the writes to one chip, in order, by telling its {@link Cells} what each one does. */
abstract class WriteFilter {
  /** Who judges the writes to a register. */
  private enum Role {
    /** {@link #write} does. */
    SPECIAL,
    /** The {@link Cells} alone, since {@link #storeAlways} has said that they can. */
    STORE,
    /** {@link #writeOther} does. Nothing is known of such a register. */
    OTHER
  }

  final Cells cells;
  private final Cursor cursor;

  private final Role[] roles;

  /**
   * Creates a filter that is asked about the registers below {@code registers}. These are also the
   * numbers of its first cells, and {@code extraCells} more follow.
   */
  WriteFilter(Cursor cursor, int registers, int extraCells) {
    this.cursor = cursor;
    this.cells = new Cells(cursor, registers + extraCells);
    this.roles = new Role[registers];
    Arrays.fill(roles, Role.SPECIAL);
  }

  final void markStreamed(int register) {
    if (register < roles.length) {
      roles[register] = Role.OTHER;
    }
  }

  /**
   * Judges the writes to the chip from a position on, with the waits between them, and returns
   * where they end.
   */
  final int acceptRun(int from, int valueBits) {
    int port = Events.port(cursor.eventAt(from));
    int position = from;
    for (; position < cursor.end; position++) {
      int event = cursor.eventAt(position);
      if (Events.port(event) != port) {
        if (!Events.isWait(event)) {
          break;
        }
        cursor.lastWait = position;
        continue;
      }
      cursor.moveTo(position);
      int register = Events.operand(event) >>> valueBits;
      int value = event & ((1 << valueBits) - 1);
      Role role = register < roles.length ? roles[register] : Role.OTHER;
      if (role == Role.STORE) {
        cells.store(register, value);
      } else if (role == Role.SPECIAL) {
        write(register, value);
        position = cursor.position;
      } else {
        writeOther(register, value);
      }
    }
    return position;
  }

  /**
   * Takes a write to a register that only stores a value, whatever the chip's state. The filter is
   * not asked about that register again.
   */
  final void storeAlways(int register, int value) {
    roles[register] = Role.STORE;
    cells.store(register, value);
  }

  /** Moves past the writes that follow the present one to the same register, and keeps them. */
  final void keepRepeats() {
    int position = cursor.position;
    int register = cursor.eventAt(position) >>> Byte.SIZE;
    while (position + 1 < cursor.end && cursor.eventAt(position + 1) >>> Byte.SIZE == register) {
      position++;
    }
    cursor.position = position;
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
