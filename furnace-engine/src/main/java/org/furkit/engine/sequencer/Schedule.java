package org.furkit.engine.sequencer;

/** What a channel's effects have put off to later ticks: retriggers, legato, cuts and mutes. */
final class Schedule {
  private final Voice voice;
  private final Rules rules;
  private final Key key;
  private final Slide slide;
  private final Volume volume;
  private final Countdown untilEnding = new Countdown();
  private final Countdown untilMute = new Countdown();
  private final Countdown untilLegato = new Countdown();
  private final Countdown untilRetrigger = new Countdown();
  private Ending ending = Ending.NOTE_OFF;
  private int legatoSemitones;
  private int retriggerPeriod;

  Schedule(Voice voice, Rules rules, Key key, Slide slide, Volume volume) {
    this.voice = voice;
    this.rules = rules;
    this.key = key;
    this.slide = slide;
    this.volume = volume;
  }

  boolean retriggers() {
    return untilRetrigger.isRunning();
  }

  /** A retrigger lasts for its own row only. */
  void endRetrigger() {
    untilRetrigger.cancel();
  }

  /** Runs the effect if it schedules something. {@code rowTicks} is the speed of its row. */
  void effect(int code, int value, int rowTicks) {
    boolean inReach = rules.allowsCut(value, rowTicks);
    switch (code) {
      case Effects.NOTE_CUT -> endIf(inReach && value > 0, Ending.NOTE_OFF, value);
      case Effects.DELAYED_NOTE_RELEASE -> endIf(inReach, Ending.NOTE_RELEASE, value);
      case Effects.DELAYED_MACRO_RELEASE ->
          endIf(inReach && value > 0, Ending.MACRO_RELEASE, value);
      case Effects.DELAYED_MUTE -> muteIf(inReach && value > 0, value);
      case Effects.QUICK_LEGATO ->
          legato(value >> 4 & 7, value < 0x80 ? value & 15 : -(value & 15));
      case Effects.QUICK_LEGATO_UP -> legato(value >> 4, value & 15);
      case Effects.QUICK_LEGATO_DOWN -> legato(value >> 4, -(value & 15));
      case Effects.RETRIGGER -> retrigger(value);
      default -> {}
    }
  }

  void cutUnlessDue(int ticks) {
    if (!untilEnding.isRunning()) {
      untilEnding.start(ticks);
      ending = Ending.NOTE_OFF;
    }
  }

  void cancelCut() {
    untilEnding.cancel();
  }

  boolean isIdle() {
    return (untilEnding.left() | untilMute.left() | untilLegato.left() | untilRetrigger.left())
        == 0;
  }

  void tickRetrigger() {
    if (untilRetrigger.expires()) {
      untilRetrigger.start(retriggerPeriod);
      voice.noteOn(Voice.SAME_NOTE);
    }
  }

  void tickLegato() {
    if (untilLegato.expires()) {
      key.transpose(legatoSemitones);
      voice.legato(key.note());
    }
  }

  void tickEndings() {
    if (untilEnding.expires()) {
      endNote();
    }
    if (untilMute.expires()) {
      volume.mute();
    }
  }

  /** Unlike a written note off, a cut leaves the key down unless it interrupts a glide. */
  private void endNote() {
    if (ending.liftsKey()) {
      key.moveTo(key.note());
      if (slide.noteOff()) {
        key.lift();
        voice.setSliding(false, false);
      }
    }
    ending.applyTo(voice);
  }

  private void endIf(boolean valid, Ending kind, int delay) {
    if (valid) {
      untilEnding.start(delay + 1);
      ending = kind;
    }
  }

  private void muteIf(boolean valid, int delay) {
    if (valid) {
      untilMute.start(delay + 1);
      // Furnace keeps one kind for both timers, so a mute turns a waiting release into a cut.
      ending = Ending.NOTE_OFF;
    }
  }

  private void legato(int delay, int semitones) {
    untilLegato.start(semitones == 0 ? 0 : delay + 1);
    legatoSemitones = semitones;
  }

  private void retrigger(int period) {
    if (period > 0) {
      retriggerPeriod = period;
      untilRetrigger.start(1);
    }
  }
}
