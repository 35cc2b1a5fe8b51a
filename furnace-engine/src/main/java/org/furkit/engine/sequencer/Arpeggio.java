package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;

/** The arpeggio effect, which cycles through a note and two intervals above it. */
final class Arpeggio {
  private static final int BEFORE_ROOT = -1;

  private final Voice voice;
  private final Rules rules;
  private int intervals;
  private int stage = BEFORE_ROOT;
  private int ticksLeft = 1;
  private boolean skipsTick;
  private boolean returnsToRoot;

  Arpeggio(Voice voice, Rules rules) {
    this.voice = voice;
    this.rules = rules;
  }

  void set(int newIntervals) {
    intervals = newIntervals;
    returnsToRoot |= intervals == 0 && rules.has(CompatFlag.ARP0_RESET);
  }

  /** A row holds a note. */
  void noteWritten(boolean keyDown) {
    if (!keyDown && voice.noteOffStopsArpeggio()) {
      intervals = 0;
    }
    skipsTick |= intervals != 0 && rules.has(CompatFlag.COMPATIBLE_ARPEGGIO);
  }

  void restart() {
    stage = BEFORE_ROOT;
  }

  boolean isIdle() {
    return intervals == 0 && !returnsToRoot && !skipsTick;
  }

  void tick(int note, boolean sliding, int ticksPerStage) {
    if (returnsToRoot) {
      returnsToRoot = false;
      voice.legato(note);
    }
    if (intervals == 0 || skipsTick || sliding) {
      skipsTick = false;
    } else if (--ticksLeft < 1) {
      ticksLeft = ticksPerStage;
      stage = (stage + 1) % 3;
      voice.legato(note + (stage == 0 ? 0 : stage == 1 ? intervals >> 4 : intervals & 15));
    }
  }
}
