package org.furkit.engine.sequencer;

import java.util.Arrays;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Note;
import org.furkit.core.model.Row;

/** One channel's part of a row, unpacked for playback, which reads its effects several times. */
final class Cell {
  private static final int[] NO_EFFECTS = {};

  final int channel;
  final int row;
  final Note note;
  final int instrument;
  final int volume;

  /** The effects from the left, without the columns that have no code. */
  final int[] codes;

  /** Their values, with 0 for a missing one. */
  final int[] values;

  /** Whether an effect concerns the sequencer, and not just the channel. Few do. */
  final boolean steers;

  Cell(int channel, int row, Row content) {
    this.channel = channel;
    this.row = row;
    note = content.note();
    instrument = content.instrument();
    volume = content.volume();
    int columns = content.effects().size();
    int[] allCodes = columns == 0 ? NO_EFFECTS : new int[columns];
    int[] allValues = columns == 0 ? NO_EFFECTS : new int[columns];
    int count = 0;
    boolean steering = false;
    for (int column = 0; column < columns; column++) {
      Effect effect = content.effect(column);
      if (effect.code() != Row.NONE) {
        steering |= Effects.steers(effect.code());
        allCodes[count] = effect.code();
        allValues[count++] = effect.valueOrZero();
      }
    }
    codes = count == columns ? allCodes : Arrays.copyOf(allCodes, count);
    values = allValues;
    steers = steering;
  }
}
