package org.furkit.engine.sequencer;

import org.furkit.core.model.Note;
import org.jspecify.annotations.Nullable;

/** The three ways to end a note. */
enum Ending {
  NOTE_OFF,
  NOTE_RELEASE,
  MACRO_RELEASE;

  /** The ending that a note column holds, if any. */
  static @Nullable Ending of(Note note) {
    return switch (note.kind()) {
      case OFF -> NOTE_OFF;
      case RELEASE -> NOTE_RELEASE;
      case MACRO_RELEASE -> MACRO_RELEASE;
      default -> null;
    };
  }

  boolean liftsKey() {
    return this != MACRO_RELEASE;
  }

  void applyTo(Voice voice) {
    switch (this) {
      case NOTE_OFF -> voice.noteOff();
      case NOTE_RELEASE -> voice.releaseNote();
      case MACRO_RELEASE -> voice.releaseMacros();
    }
  }
}
