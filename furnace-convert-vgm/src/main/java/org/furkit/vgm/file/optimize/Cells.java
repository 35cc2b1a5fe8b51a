package org.furkit.vgm.file.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.vgm.file.Events;

/**
 * What is known of a chip's state, and the ways in which the present write can bear on it. A cell
 * is usually a register, but may be any piece of state, such as the key bits of one channel.
 */
final class Cells {
  /** The places at which the optimiser takes stock. */
  enum Milestone {
    LOOP_POINT,
    END_OF_LEG,
    JUMP,
    /** Goes back to the state at the loop point, to try other events from there. */
    REWIND
  }

  /** The value of a cell that may hold anything. */
  static final int UNKNOWN = -1;

  private static final int NOWHERE = -1;

  private final Cursor cursor;
  private final int[] values;

  /** For each cell, the position of a write that a later one may yet replace. */
  private final int[] replaceable;

  /** For each cell, its value before that write. */
  private final int[] previous;

  /** The position of the last write that made the chip act, and so read its other registers. */
  private int lastAction = NOWHERE;

  private int[] atLoop = {};

  /** The values after each leg of the loop, as the last pass left them. */
  private final List<int[]> afterLegs = new ArrayList<>();

  private int leg;

  Cells(Cursor cursor, int size) {
    this.cursor = cursor;
    this.values = new int[size];
    this.replaceable = new int[size];
    this.previous = new int[size];
    forgetAll();
  }

  int get(int cell) {
    return values[cell];
  }

  /** Returns whether one of a cell's bits is set, or could be. */
  boolean mayHave(int cell, int bits) {
    return (values[cell] & bits) != 0;
  }

  /** Returns whether all of some bits are known to be set in a cell. */
  boolean has(int cell, int bits) {
    return values[cell] != UNKNOWN && (values[cell] & bits) == bits;
  }

  /** Returns whether a value differs from a cell's in one of some bits, or could. */
  boolean mayFlip(int cell, int value, int bits) {
    return values[cell] == UNKNOWN || ((values[cell] ^ value) & bits) != 0;
  }

  /** Notes a value, with no verdict on the present write. */
  void set(int cell, int value) {
    values[cell] = value;
    replaceable[cell] = NOWHERE;
  }

  void forget(int cell) {
    set(cell, UNKNOWN);
  }

  void forget(int first, int last) {
    Arrays.fill(values, first, last + 1, UNKNOWN);
    Arrays.fill(replaceable, first, last + 1, NOWHERE);
  }

  void forgetAll() {
    forget(0, values.length - 1);
  }

  /**
   * The write only stores a value. It is dropped if the cell has that value, and also if another
   * write replaces it before time passes or the chip acts.
   */
  void store(int cell, int value) {
    if (values[cell] == value) {
      cursor.drop();
    } else {
      replace(cell, value);
    }
  }

  /**
   * As {@link #store}, for the present write of a byte and each that follows it to a cell from
   * {@code first} to {@code last}. A value that its cell lacks is stored with {@code mark} added.
   */
  void storeRun(int first, int last, int mark) {
    int[] page = cursor.page;
    boolean[] dropped = cursor.dropped;
    // A write after this position may yet be replaced, which is rare and left to store.
    int settled = Math.max(cursor.lastWait, lastAction);
    int position = cursor.position;
    int end = Math.min(cursor.end, position + last - first + 1);
    int offset = (cursor.eventAt(position) >>> Byte.SIZE) - first;
    for (; position < end; position++) {
      int event = page[Events.placeInPage(position)];
      int cell = (event >>> Byte.SIZE) - offset;
      if (cell < first || cell > last || replaceable[cell] > settled) {
        break;
      }
      int old = values[cell];
      int value = event & 0xFF;
      if (old == value || old == (value | mark)) {
        dropped[position] = true;
      } else {
        dropped[position] = false;
        previous[cell] = old;
        values[cell] = value | mark;
        replaceable[cell] = position;
      }
    }
    if (position > cursor.position) {
      cursor.position = position - 1;
    } else {
      int value = cursor.eventAt(position) & 0xFF;
      store(first, values[first] == value ? value : value | mark);
    }
  }

  private void replace(int cell, int value) {
    int earlier = replaceable[cell];
    if (earlier > cursor.lastWait && earlier > lastAction) {
      cursor.dropped[earlier] = true;
      if (previous[cell] == value) {
        cursor.drop();
        set(cell, value);
        return;
      }
    } else {
      previous[cell] = values[cell];
    }
    values[cell] = value;
    replaceable[cell] = cursor.position;
  }

  /** As {@link #store}, but the verdict is final. Returns whether the write is kept. */
  boolean update(int cell, int value) {
    if (values[cell] == value) {
      cursor.drop();
      return false;
    }
    set(cell, value);
    return true;
  }

  /** The write makes the chip act if it changes the cell. Returns whether it is kept. */
  boolean toggle(int cell, int value) {
    boolean kept = update(cell, value);
    if (kept) {
      act();
    }
    return kept;
  }

  /**
   * The write restarts something that the chip moves by itself, such as an envelope. While that is
   * {@code idle}, it stands where the last write left it, and the same value does nothing.
   */
  void actUnlessIdle(int cell, int value, boolean idle) {
    if (idle) {
      toggle(cell, value);
    } else {
      act(cell, UNKNOWN);
    }
  }

  /** As {@link #toggle}, for a mode that decides how a range of other cells take their writes. */
  void switchMode(int cell, int value, int first, int last) {
    if (toggle(cell, value)) {
      forget(first, last);
      set(cell, value);
    }
  }

  /** The write makes the chip act if it flips one of some bits, and otherwise stores a value. */
  void toggleBits(int cell, int value, int bits) {
    if (mayFlip(cell, value, bits)) {
      act(cell, value);
    } else {
      store(cell, value);
    }
  }

  /** The write makes the chip act, whatever was written before. */
  void act() {
    lastAction = cursor.position;
  }

  /** The write makes the chip act, and leaves a value in a cell. */
  void act(int cell, int value) {
    act();
    set(cell, value);
  }

  /** Returns whether the verdicts that follow a milestone have yet to be made, or made again. */
  boolean reach(Milestone milestone) {
    Arrays.fill(replaceable, NOWHERE);
    if (milestone == Milestone.LOOP_POINT) {
      atLoop = values.clone();
      return true;
    }
    if (milestone == Milestone.REWIND) {
      System.arraycopy(atLoop, 0, values, 0, values.length);
      lastAction = NOWHERE;
      return true;
    }
    return milestone == Milestone.JUMP ? jumpToLoop() : endLeg();
  }

  private boolean endLeg() {
    if (leg == afterLegs.size()) {
      afterLegs.add(new int[0]);
    }
    return !Arrays.equals(values, afterLegs.set(leg++, values.clone()));
  }

  /** At the loop point, only what holds on both ways in is known. Returns whether that is less. */
  private boolean jumpToLoop() {
    boolean knowsLess = false;
    for (int cell = 0; cell < values.length; cell++) {
      if (atLoop[cell] != UNKNOWN && atLoop[cell] != values[cell]) {
        atLoop[cell] = UNKNOWN;
        knowsLess = true;
      }
      values[cell] = atLoop[cell];
    }
    lastAction = NOWHERE;
    leg = 0;
    return knowsLess;
  }
}
