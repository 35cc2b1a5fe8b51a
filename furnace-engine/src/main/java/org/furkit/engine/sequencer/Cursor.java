package org.furkit.engine.sequencer;

import java.util.BitSet;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.JumpMode;

/** The row that plays next. It follows jumps, and notices when the song comes round again. */
final class Cursor {
  private static final int NO_JUMP = -1;
  private static final int NEXT_ORDER = -2;

  private final Score score;
  private final Rules rules;
  private final BitSet played = new BitSet();
  private int order;
  private int row;
  private int jumpOrder = NO_JUMP;
  private int jumpRow;
  private boolean stopping;
  private boolean looped;

  Cursor(Score score, Rules rules) {
    this.score = score;
    this.rules = rules;
  }

  int order() {
    return order;
  }

  int row() {
    return row;
  }

  int position() {
    return Score.position(order, row);
  }

  /** Whether the song ends before the next row. */
  boolean isStopping() {
    return stopping;
  }

  void stop() {
    stopping = true;
  }

  /** Returns whether the next row begins a repeat of the song, and forgets it. */
  boolean takeLoop() {
    boolean was = looped;
    looped = false;
    return was;
  }

  void rewind() {
    order = 0;
    row = 0;
    played.clear();
  }

  /** Runs the effect if it is a jump. */
  void effect(int code, int value) {
    JumpMode mode = rules.jumpMode();
    if (code == Effects.JUMP_TO_ORDER) {
      if (mode == JumpMode.COMBINE) {
        jumpOrder = value;
      } else if (jumpOrder == NO_JUMP) {
        jumpOrder = value;
        jumpRow = 0;
      }
    } else if (code == Effects.JUMP_TO_NEXT_ORDER && mayLeave(order)) {
      boolean goesToNext = jumpOrder < 0 || mode == JumpMode.BREAK_WINS;
      if (goesToNext) {
        jumpOrder = NEXT_ORDER;
      }
      if (goesToNext || mode == JumpMode.COMBINE) {
        jumpRow = value;
      }
    }
  }

  /** Leaves the row that has just been played. */
  void advance() {
    played.set(position());
    if (jumpOrder != NO_JUMP) {
      enter(jumpOrder == NEXT_ORDER ? order + 1 : jumpOrder, jumpRow);
      jumpOrder = NO_JUMP;
      jumpRow = 0;
    } else if (row + 1 < score.patternLength()) {
      row++;
    } else if (stopping) {
      row = score.patternLength() - 1;
    } else {
      enter(order + 1, 0);
    }
    if (!stopping && played.get(position())) {
      noteLoop();
    }
  }

  private boolean mayLeave(int from) {
    return from < score.orderCount() - 1 || !rules.has(CompatFlag.IGNORE_JUMP_AT_END);
  }

  private void enter(int newOrder, int newRow) {
    order = newOrder;
    row = newRow;
    if (order >= score.orderCount()) {
      order = 0;
      noteLoop();
    }
  }

  private void noteLoop() {
    looped = true;
    played.clear();
  }
}
