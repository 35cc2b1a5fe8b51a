package org.furkit.engine.sequencer;

/** A channel's note, and whether its key is held. */
final class Key {
  private int note = -1;
  private int previousNote = -1;
  private boolean pending;
  private boolean down;
  private boolean touched;

  int note() {
    return note;
  }

  boolean repeatsNote() {
    return note == previousNote;
  }

  boolean isDown() {
    return down;
  }

  /** Whether the channel has had any note or note off, before which slides do not run. */
  boolean wasTouched() {
    return touched;
  }

  /** Takes a row's note, to be played once the row's effects have had their say. */
  void write(int newNote) {
    moveTo(newNote);
    pending = true;
  }

  void moveTo(int newNote) {
    previousNote = note;
    note = newNote;
  }

  void transpose(int semitones) {
    note += semitones;
  }

  void dropPendingNoteIfDown() {
    pending &= !down;
  }

  boolean hasPendingNote() {
    return pending;
  }

  void press() {
    pending = false;
    down = true;
    touched = true;
  }

  void lift() {
    down = false;
    touched = true;
  }
}
