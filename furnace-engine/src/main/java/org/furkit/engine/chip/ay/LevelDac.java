package org.furkit.engine.chip.ay;

import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.Playhead;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.math.PsgLevels;

/** Plays a sample as a run of volumes, which is the only way that these chips can. */
final class LevelDac {
  /** The result of a {@link #step} that needs no write. */
  static final int UNCHANGED = -1;

  private static final int MAX_LEVEL = 15;

  private final SampleChoice choice;
  private final Playhead playhead = new Playhead();
  private int rate;
  private int level;

  LevelDac(SampleChoice choice) {
    this.choice = choice;
  }

  /** Loads the chosen sample. */
  void start(byte[] pcm8) {
    playhead.load(choice.sample(), pcm8);
    playhead.rewind();
    setRate(rate);
  }

  void rewind() {
    playhead.rewind();
  }

  void seek(int frame) {
    playhead.cue(frame);
  }

  /** Only a sample that loops needs a limit, since any other soon ends. */
  void setRate(int hertz) {
    rate = hertz;
    playhead.setRate(
        choice.sample().loops() ? Math.min(rate, SampleChoice.MAX_RENDERED_RATE) : rate);
  }

  /** Plays for one sample of time, and returns the level to write. */
  int step(int volume) {
    boolean changed = false;
    for (int due = playhead.elapse(Bus.SAMPLE_RATE); due > 0; due--) {
      if (playhead.isPastEnd()) {
        choice.select(SampleChoice.NONE);
        return 0;
      }
      int next =
          Math.max(
              0,
              PsgLevels.nearest(playhead.frame() - Byte.MIN_VALUE, MAX_LEVEL) + volume - MAX_LEVEL);
      changed |= next != level;
      level = next;
      playhead.advance(1);
      if (!playhead.isPlaying()) {
        choice.select(SampleChoice.NONE);
        return UNCHANGED;
      }
    }
    return changed ? level : UNCHANGED;
  }
}
