package org.furkit.engine.chip.sample;

import org.furkit.core.model.Sample;
import org.furkit.engine.sequencer.TickClock;
import org.furkit.engine.state.ChipContext;

/**
 * The place in a sample that a driver plays frame by frame, with plain writes, or that a stream has
 * reached.
 */
public final class Playhead {
  private static final int NO_LOOP = -1;
  private static final byte[] NO_FRAMES = {};

  private byte[] frames = NO_FRAMES;
  private int length;
  private int loopStart;
  private int loopEnd = NO_LOOP;
  private boolean playing;
  private boolean reversed;
  private int position;
  private boolean cued;
  private int rate;
  private long phase;

  /** Starts to play a sample, given also as signed bytes, from wherever the head is. */
  public void load(Sample sample, byte[] pcm8) {
    frames = pcm8;
    length = sample.frames();
    loopStart = sample.loop().start();
    loopEnd = sample.loops() ? sample.loop().end() : NO_LOOP;
    phase = 0;
    playing = true;
  }

  /** Starts the chosen sample. Its frames are converted only if they are to be rendered. */
  public void load(ChipContext context, SampleChoice choice) {
    load(
        choice.sample(),
        context.rendersPcm() ? context.samples().pcm8(choice.number()) : NO_FRAMES);
  }

  /** Lets a tick go by in which a stream plays the sample. */
  public void followStream(TickClock ticks) {
    if (playing) {
      advance((int) (rate / ticks.rate()));
    }
  }

  /** Whether the sample has started, and is neither at its first frame nor over. */
  public boolean isUnderWay() {
    return playing && position > 0;
  }

  public void stop() {
    playing = false;
  }

  public boolean isPlaying() {
    return playing;
  }

  /** Goes to a frame. */
  public void jumpTo(int frame) {
    position = frame;
  }

  /** Goes to a frame for the sample offset effect, which the next {@link #rewind} does not undo. */
  public void cue(int frame) {
    position = frame;
    cued = true;
  }

  /** Goes back to the first frame, unless the head has been {@linkplain #cue cued}. */
  public void rewind() {
    position = cued ? position : 0;
    cued = false;
    phase = 0;
  }

  /** Has a frame fall due in the very next period of {@code hertz}. */
  public void skipWait(int hertz) {
    phase = hertz - 1L;
  }

  public boolean isReversed() {
    return reversed;
  }

  /** A reversed sample counts its position from its end, and does not loop. */
  public void setReversed(boolean nowReversed) {
    reversed = nowReversed;
  }

  /** Sets the frames a second. */
  public void setRate(int hertz) {
    rate = hertz;
  }

  public boolean isPastEnd() {
    return position >= length;
  }

  /** The frame under the head, which must not be {@linkplain #isPastEnd past the end}. */
  public int frame() {
    return frames[reversed ? length - 1 - position : position];
  }

  /** Lets one period of {@code hertz} go by, and returns how many frames have fallen due. */
  public int elapse(int hertz) {
    phase += rate;
    return phase < hertz ? 0 : takeDue(hertz);
  }

  /** Moves on, round the loop or to a stop. */
  public void advance(int count) {
    long reached = (long) position + count;
    if (loopEnd != NO_LOOP && !reversed && reached >= loopEnd) {
      int beyond = count - Math.max(1, loopEnd - position);
      position = loopStart + beyond % (loopEnd - loopStart);
    } else {
      position = reached > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) reached;
      playing = position < length;
    }
  }

  /** One frame is by far the commonest answer, and needs no division. */
  private int takeDue(int hertz) {
    int due = phase < 2L * hertz ? 1 : (int) (phase / hertz);
    phase -= (long) due * hertz;
    return due;
  }
}
