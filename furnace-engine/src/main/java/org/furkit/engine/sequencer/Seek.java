package org.furkit.engine.sequencer;

/**
 * Says how far to play unheard from the song's start, so that the channels have the state that they
 * had in the first pass when a loop goes back to an order.
 *
 * <p>That is up to the last tick before the order is entered, by whatever row.
 */
final class Seek {
  private static final int NOT_YET = -1;

  private final Cursor cursor;
  private final Tempo tempo;
  private final int order;

  /** The order that comes next once the wanted one is reached or jumped over. */
  private int reached = NOT_YET;

  /** Goes back to the start of the song. */
  Seek(Cursor cursor, Tempo tempo, int order) {
    this.cursor = cursor;
    this.tempo = tempo;
    this.order = order;
    cursor.rewind();
    tempo.rewind();
  }

  /** Whether to play another tick. */
  boolean goesOn() {
    if (reached != NOT_YET) {
      return rowHasTicksLeft() && cursor.order() == reached && !tempo.isRowDue();
    }
    if (cursor.order() < order) {
      return true;
    }
    // This tick is played even if a fast virtual tempo starts a row on it, which is then not heard.
    reached = cursor.order();
    return rowHasTicksLeft();
  }

  private boolean rowHasTicksLeft() {
    return tempo.ticksLeft() > 1;
  }
}
