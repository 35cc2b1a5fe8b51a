package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;
import org.furkit.engine.sequencer.Slide.State;

/**
 * Reads a channel's slide effects into its {@link Slide}: the free slides 01 and 02, the portamento
 * 03, the note slides E1 and E2, and the single steps F1 and F2.
 *
 * <p>The voice hears of each start and stop, since a slide suspends its arpeggio macro. Old songs
 * keep some kinds from it.
 */
final class SlideEffects {
  private static final int HIGHEST_NOTE = 255;
  private static final int LOWEST_NOTE = -60;
  private static final int LIMITED_HIGHEST_NOTE = 96;
  private static final int NOTE_SLIDE_SPEED_UNIT = 4;

  private final Slide slide;
  private final Voice voice;
  private final Rules rules;
  private final Key key;

  /** What effect 06 goes on with. */
  private int lastPortamentoSpeed;

  private boolean rowHasPortamento;
  private boolean rowHasNoteSlide;

  /**
   * The directions that an earlier effect of the row has taken, in songs where the first counts.
   */
  private boolean upTaken;

  private boolean downTaken;

  SlideEffects(Slide slide, Voice voice, Rules rules, Key key) {
    this.slide = slide;
    this.voice = voice;
    this.rules = rules;
    this.key = key;
  }

  void beginRow() {
    rowHasPortamento = false;
    rowHasNoteSlide = false;
    take(false, false);
  }

  /** Runs the effect if it starts or stops a slide. */
  void beforeNote(int code, int value) {
    switch (code) {
      case Effects.SLIDE_UP, Effects.SLIDE_DOWN -> freeSlide(code == Effects.SLIDE_UP, value);
      case Effects.PORTAMENTO -> portamento(value);
      case Effects.VOLUME_SLIDE_WITH_PORTAMENTO -> portamento(value == 0 ? 0 : lastPortamentoSpeed);
      case Effects.NOTE_SLIDE_UP -> noteSlide(value >> 4, value & 15);
      case Effects.NOTE_SLIDE_DOWN -> noteSlide(value >> 4, -(value & 15));
      default -> {}
    }
  }

  /** Runs the effect if it is a single step, which also ends any slide. */
  void afterNote(int code, int value) {
    if (code == Effects.SINGLE_SLIDE_UP || code == Effects.SINGLE_SLIDE_DOWN) {
      slide.stop();
      tellVoiceUnless(CompatFlag.ARP_NON_PORTA, true);
      slide.step(value, endOfRange(code == Effects.SINGLE_SLIDE_UP));
      tellVoiceUnless(CompatFlag.ARP_NON_PORTA, false);
    }
  }

  /** Whether the row glides, or asks for a portamento that has stalled. */
  boolean rowGlides() {
    return slide.isGliding() || rowHasPortamento;
  }

  /** Offers the row's note to a glide from an earlier row, and returns whether that takes it. */
  boolean absorbNote() {
    boolean absorbed = slide.isGliding() && key.isDown() && !rowHasNoteSlide;
    if (absorbed
        && slide.state() == State.NOTE_SLIDE
        && rules.has(CompatFlag.E1E2_STOP_ON_SAME_NOTE)) {
      slide.stop();
      tellVoiceUnless(CompatFlag.BROKEN_SHORTCUT_SLIDES, false);
    } else if (absorbed) {
      slide.redirect(key.note());
    }
    return absorbed;
  }

  private void freeSlide(boolean up, int speed) {
    if (!(up ? upTaken : downTaken) || !rules.has(CompatFlag.IGNORE_DUPLICATE_SLIDES)) {
      take(up, !up);
      slide.begin(speed > 0 ? State.FREE : State.IDLE, speed, endOfRange(up));
      tellVoiceUnless(CompatFlag.ARP_NON_PORTA, speed > 0);
    }
  }

  private void portamento(int speed) {
    if (speed == 0 || stalls()) {
      slide.stop();
    } else {
      slide.begin(State.PORTAMENTO, speed, key.note());
    }
    if (speed > 0) {
      lastPortamentoSpeed = speed;
      rowHasPortamento = true;
      take(true, true);
      key.dropPendingNoteIfDown();
    }
    voice.setSliding(speed > 0, speed > 0);
  }

  /** In old songs, a portamento does not go back to the note that a free slide has left. */
  private boolean stalls() {
    return rules.has(CompatFlag.BUGGY_PORTA_AFTER_SLIDE) && key.repeatsNote() && !slide.isGliding();
  }

  /** One of no semitones goes back to the written note, as a free slide. */
  private void noteSlide(int speed, int semitones) {
    boolean glides = semitones != 0;
    slide.begin(
        glides ? State.NOTE_SLIDE : State.FREE,
        speed * NOTE_SLIDE_SPEED_UNIT,
        key.note() + semitones);
    rowHasNoteSlide |= glides;
    if (glides && rules.has(CompatFlag.E1E2_ALSO_TAKE_PRIORITY)) {
      take(true, true);
    }
    tellVoiceUnless(CompatFlag.BROKEN_SHORTCUT_SLIDES, glides);
  }

  private void take(boolean up, boolean down) {
    upTaken = up;
    downTaken = down;
  }

  private int endOfRange(boolean up) {
    if (rules.has(CompatFlag.LIMIT_SLIDES)) {
      return up ? LIMITED_HIGHEST_NOTE : voice.slideFloor();
    }
    return up ? HIGHEST_NOTE : LOWEST_NOTE;
  }

  private void tellVoiceUnless(CompatFlag oldSongs, boolean sliding) {
    if (!rules.has(oldSongs)) {
      voice.setSliding(sliding, false);
    }
  }
}
