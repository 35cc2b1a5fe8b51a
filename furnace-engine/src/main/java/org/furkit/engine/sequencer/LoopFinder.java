package org.furkit.engine.sequencer;

import java.util.BitSet;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Compatibility.JumpMode;

/**
 * Finds the row that a song loops to, by reading its jumps without playing it.
 *
 * <p>This is not the {@link Cursor}'s walk. Furnace places the loop point with a second reading,
 * which settles a few odd jumps otherwise than playback does, and its exports show that.
 */
final class LoopFinder {
  private static final int NO_JUMP = -1;

  private final Score score;
  private final Rules rules;
  private int jumpOrder;
  private int jumpRow;

  private LoopFinder(Score score, Rules rules) {
    this.score = score;
    this.rules = rules;
  }

  /** The {@link Score#position} of the first row that comes twice, or else of the song's start. */
  static int loopPosition(Score score, Rules rules) {
    return new LoopFinder(score, rules).walk();
  }

  private int walk() {
    BitSet seen = new BitSet();
    int order = 0;
    int row = 0;
    // A jump to a row past the pattern's end finds that row in no order, and so leaves the song.
    while (order < score.orderCount() && row < score.patternLength()) {
      int position = Score.position(order, row);
      if (seen.get(position)) {
        return position;
      }
      seen.set(position);
      readJumps(order, row);
      if (jumpOrder != NO_JUMP) {
        order = jumpOrder;
        row = jumpRow;
      } else if (++row == score.patternLength()) {
        order++;
        row = 0;
      }
    }
    return Score.position(0, 0);
  }

  private void readJumps(int order, int row) {
    jumpOrder = NO_JUMP;
    jumpRow = 0;
    for (Cell cell : score.steering().at(order, row)) {
      for (int i = 0; i < cell.codes.length; i++) {
        readJump(order, cell.codes[i], cell.values[i]);
      }
    }
  }

  private void readJump(int order, int code, int value) {
    JumpMode mode = rules.jumpMode();
    boolean first = jumpOrder == NO_JUMP;
    boolean mayLeave = order < score.orderCount() - 1 || !rules.has(CompatFlag.IGNORE_JUMP_AT_END);
    if (code == Effects.JUMP_TO_ORDER && (first || mode == JumpMode.COMBINE)) {
      jumpOrder = value;
    } else if (code == Effects.JUMP_TO_NEXT_ORDER && mayLeave) {
      if (first || mode == JumpMode.BREAK_WINS) {
        jumpOrder = order + 1;
      }
      if (first || mode != JumpMode.FIRST_WINS) {
        jumpRow = value;
      }
    }
  }
}
