package org.furkit.vgm.playback;

import java.util.Arrays;
import org.furkit.core.model.Effect;
import org.furkit.core.model.Note;
import org.furkit.core.model.Row;

/** One channel's part of a row, unpacked for playback, which reads its effects several times. */
final class Cell {
  static final Cell EMPTY = new Cell(-1, Row.EMPTY);

  final int channel;
  final Note note;
  final int instrument;
  final int volume;

  /** The effects from the left, without the columns that have no code. */
  final int[] codes;

  /** Their values, with 0 for a missing one. */
  final int[] values;

  Cell(int channel, Row row) {
    this.channel = channel;
    note = row.note();
    instrument = row.instrument();
    volume = row.volume();
    int columns = row.effects().size();
    int[] allCodes = new int[columns];
    int[] allValues = new int[columns];
    int count = 0;
    for (int column = 0; column < columns; column++) {
      Effect effect = row.effect(column);
      if (effect.code() != Row.NONE) {
        allCodes[count] = effect.code();
        allValues[count++] = effect.valueOrZero();
      }
    }
    codes = count == columns ? allCodes : Arrays.copyOf(allCodes, count);
    values = allValues;
  }
}
