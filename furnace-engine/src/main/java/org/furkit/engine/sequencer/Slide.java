package org.furkit.engine.sequencer;

import org.furkit.core.model.CompatFlag;

/** A channel's pitch on its way to a target. {@link SlideEffects} says when one begins. */
final class Slide {
  /** What kind of slide is under way. */
  enum State {
    /** None. */
    IDLE,
    /** It has no written note as its goal, so notes are struck as usual while it runs. */
    FREE,
    /** It glides to the written note, and further notes redirect it in place of being struck. */
    PORTAMENTO,
    /** It glides some semitones away from a struck note, and further notes redirect it too. */
    NOTE_SLIDE
  }

  /** What ends a slide, besides an effect and its arrival. */
  enum End {
    NOTHING,
    /** A note off halts it. */
    NOTE_OFF,
    /** It has met a note off, and is over once the key goes down again. */
    NEXT_NOTE
  }

  private final Voice voice;
  private final Rules rules;
  private final Key key;

  private State state = State.IDLE;
  private End end = End.NOTHING;
  private int target;

  /** At 0 a slide stands still, but a glide goes on taking notes. */
  private int speed;

  Slide(Voice voice, Rules rules, Key key) {
    this.voice = voice;
    this.rules = rules;
    this.key = key;
  }

  State state() {
    return state;
  }

  boolean isGliding() {
    return state == State.PORTAMENTO || state == State.NOTE_SLIDE;
  }

  boolean isMoving() {
    return speed > 0;
  }

  /** Replaces whatever slide there is. */
  void begin(State kind, int newSpeed, int targetNote) {
    state = kind;
    speed = newSpeed;
    target = targetNote;
    end = isGliding() && rules.has(CompatFlag.STOP_PORTA_ON_NOTE_OFF) ? End.NOTE_OFF : End.NOTHING;
  }

  void redirect(int targetNote) {
    target = targetNote;
  }

  void stop() {
    begin(State.IDLE, 0, target);
  }

  /** Takes a note off or a cut, and returns whether it reaches a glide. */
  boolean noteOff() {
    boolean reached = isGliding() && rules.has(CompatFlag.NOTE_OFF_RESETS_SLIDES);
    if (reached) {
      speed = end == End.NOTE_OFF || voice.noteOffStopsSlide() ? 0 : speed;
      end = End.NEXT_NOTE;
    }
    return reached;
  }

  /** The first note after a note off has been played. */
  void keyPressed() {
    if (end == End.NEXT_NOTE) {
      stop();
    }
  }

  /**
   * Moves the pitch, unless the channel has had no note yet. In old songs, arriving ends nothing.
   */
  void tick() {
    if (key.wasTouched() && step(speed, target) && rules.has(CompatFlag.TARGET_RESETS_SLIDES)) {
      stop();
      key.moveTo(target);
      voice.legato(target);
    }
  }

  /** Moves the pitch once, and returns whether it has arrived. */
  boolean step(int amount, int targetNote) {
    return voice.slide(amount * rules.slideMultiplier(), targetNote);
  }
}
