package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;

/**
 * A channel's pitch slide. There are three kinds: the free slides 01 and 02, which run to the end
 * of the range; the portamento 03, which glides to the written note in place of striking it; and
 * the note slides E1 and E2, which strike the note and glide some semitones away from it.
 */
final class Slide {
  private static final int HIGHEST_NOTE = 255;
  private static final int LOWEST_NOTE = -60;
  private static final int LIMITED_HIGHEST_NOTE = 96;
  private static final int NO_EFFECT = -1;

  private final Voice voice;
  private final Rules rules;
  private final Key key;
  private int speed;
  private int target;
  private int lastPortamentoSpeed;

  /** Whether the slide has a note as its goal, so that further notes redirect it. */
  private boolean gliding;

  private boolean isNoteSlide;
  private boolean stopsAtNoteOff;
  private boolean stopsAtNextNote;

  // What the current row has asked for so far.
  private int rowSlide = NO_EFFECT;
  private boolean rowHasPortamento;
  private boolean rowHasNoteSlide;

  Slide(Voice voice, Rules rules, Key key) {
    this.voice = voice;
    this.rules = rules;
    this.key = key;
  }

  void beginRow() {
    rowSlide = NO_EFFECT;
    rowHasPortamento = false;
    rowHasNoteSlide = false;
  }

  /** Runs the effect if it starts or stops a slide. */
  void effect(int code, int value) {
    switch (code) {
      case Effects.SLIDE_UP, Effects.SLIDE_DOWN -> freeSlide(code, value);
      case Effects.PORTAMENTO -> portamento(value);
      case Effects.VOLUME_SLIDE_WITH_PORTAMENTO -> portamento(value == 0 ? 0 : lastPortamentoSpeed);
      case Effects.NOTE_SLIDE_UP -> noteSlide(value >> 4, value & 15);
      case Effects.NOTE_SLIDE_DOWN -> noteSlide(value >> 4, -(value & 15));
      default -> {}
    }
  }

  /** Moves the pitch once, which also ends any running slide. */
  void nudge(boolean up, int amount) {
    start(0, endOfRange(up), false);
    gliding = false;
    announceFreeSlide(true);
    voice.slide(amount * rules.slideMultiplier(), target);
    announceFreeSlide(false);
  }

  boolean isMoving() {
    return speed > 0;
  }

  boolean isGliding() {
    return gliding;
  }

  boolean rowHasPortamento() {
    return rowHasPortamento;
  }

  /** Takes a written note as the new goal of a running glide, and returns whether it did. */
  boolean absorbsNote() {
    if (!gliding || !key.isDown() || rowHasNoteSlide) {
      return false;
    }
    if (isNoteSlide && rules.has(CompatFlag.E1E2_STOP_ON_SAME_NOTE)) {
      stop();
      isNoteSlide = false;
      announceNoteSlide(false);
    } else {
      target = key.note();
    }
    return true;
  }

  /** Lets a note off or a cut end a glide, and returns whether there was one that it reaches. */
  boolean noteOff() {
    if (!gliding || !rules.has(CompatFlag.NOTE_OFF_RESETS_SLIDES)) {
      return false;
    }
    if (stopsAtNoteOff || voice.noteOffStopsSlide()) {
      speed = 0;
    }
    stopsAtNoteOff = false;
    stopsAtNextNote = true;
    return true;
  }

  /** The first note after a note off has been played. */
  void keyPressed() {
    if (stopsAtNextNote) {
      stopsAtNextNote = false;
      stop();
    }
  }

  void tick() {
    if (key.wasTouched()) {
      boolean arrived = voice.slide(speed * rules.slideMultiplier(), target);
      if (arrived && rules.has(CompatFlag.TARGET_RESETS_SLIDES)) {
        stop();
        key.moveTo(target);
        voice.legato(target);
      }
    }
  }

  private void freeSlide(int code, int newSpeed) {
    if (rules.has(CompatFlag.IGNORE_DUPLICATE_SLIDES)
        && (rowSlide == code || rowSlide == Effects.PORTAMENTO)) {
      return;
    }
    rowSlide = code;
    stop();
    if (newSpeed > 0) {
      start(newSpeed, endOfRange(code == Effects.SLIDE_UP), false);
      isNoteSlide = false;
    }
    announceFreeSlide(newSpeed > 0);
  }

  private void portamento(int newSpeed) {
    if (newSpeed == 0) {
      stop();
      voice.setSliding(false, false);
      return;
    }
    lastPortamentoSpeed = newSpeed;
    rowSlide = Effects.PORTAMENTO;
    rowHasPortamento = true;
    boolean stalls = rules.has(CompatFlag.BUGGY_PORTA_AFTER_SLIDE) && key.repeatsNote() && !gliding;
    start(stalls ? 0 : newSpeed, key.note(), rules.has(CompatFlag.STOP_PORTA_ON_NOTE_OFF));
    if (!stalls) {
      gliding = true;
      isNoteSlide = false;
    }
    key.dropPendingNoteIfDown();
    voice.setSliding(true, true);
  }

  private void noteSlide(int rate, int semitones) {
    start(rate * 4, key.note() + semitones, rules.has(CompatFlag.STOP_PORTA_ON_NOTE_OFF));
    gliding = semitones != 0;
    if (gliding) {
      isNoteSlide = true;
      rowHasNoteSlide = true;
      if (rules.has(CompatFlag.E1E2_ALSO_TAKE_PRIORITY)) {
        rowSlide = Effects.PORTAMENTO;
      }
    }
    announceNoteSlide(gliding);
  }

  private int endOfRange(boolean up) {
    if (rules.has(CompatFlag.LIMIT_SLIDES)) {
      return up ? LIMITED_HIGHEST_NOTE : voice.slideFloor();
    }
    return up ? HIGHEST_NOTE : LOWEST_NOTE;
  }

  private void start(int newSpeed, int newTarget, boolean endsWithNote) {
    speed = newSpeed;
    target = newTarget;
    stopsAtNoteOff = endsWithNote;
    stopsAtNextNote = false;
  }

  private void stop() {
    speed = 0;
    gliding = false;
  }

  private void announceFreeSlide(boolean sliding) {
    if (!rules.has(CompatFlag.ARP_NON_PORTA)) {
      voice.setSliding(sliding, false);
    }
  }

  private void announceNoteSlide(boolean sliding) {
    if (!rules.has(CompatFlag.BROKEN_SHORTCUT_SLIDES)) {
      voice.setSliding(sliding, false);
    }
  }
}
