package org.furkit.engine.chip.lynx;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.Instrument;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.Playhead;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;

/** A channel's sample, which software writes to its output level in place of a tone. */
final class Sampler {
  private static final int VOLUME_BITS = 7;

  /** Of the frames that fall on one sample of time, only the last is heard. */
  private static final int MAX_WRITES_AT_ONCE = 4;

  private final ChipContext context;
  private final Registers registers;
  private final SampleStream stream;
  private final Pitch pitch;
  private final PitchScale scale;
  private final SampleChoice choice;
  private final Playhead playhead = new Playhead();

  /** The note on the sample's scale, which slides move only in the linear mode. */
  private int base;

  Sampler(
      ChipContext context,
      Registers registers,
      SampleStream stream,
      Pitch pitch,
      PitchScale scale) {
    this.context = context;
    this.registers = registers;
    this.stream = stream;
    this.pitch = pitch;
    this.scale = scale;
    choice = new SampleChoice(context, pitch);
  }

  /** Starts an instrument's sample for a written note, and returns the note that it plays at. */
  int play(Instrument instrument, int writtenNote) {
    int note = choice.pickAgain(instrument, writtenNote);
    if (writtenNote != Voice.SAME_NOTE) {
      sound(note);
    }
    playhead.load(context, choice);
    rewind();
    stream.play(choice.number());
    return note;
  }

  void stop() {
    stream.stop();
  }

  /** Forgets how a sample map moved the last note. */
  void forgetNote() {
    choice.forgetNote();
  }

  void sound(int note) {
    base = scale.base(note);
  }

  void followSlide() {
    base = context.tuning().isLinear() ? pitch.base() : base;
  }

  void seek(int frame) {
    playhead.cue(frame);
    stream.seek(frame);
  }

  /** Goes back to the start of a sample that has not ended. Furnace's streams do not. */
  void restart() {
    if (choice.exists()) {
      if (playhead.isUnderWay() && !context.asFurnaceExports()) {
        stream.play(choice.number());
      }
      rewind();
    }
  }

  /** Ends a tick. */
  void tick(boolean retuned, int volume) {
    stream.setVolume((double) volume / (1 << VOLUME_BITS));
    if (retuned) {
      int rate = Numbers.truncate(choice.frequencyFactor() * pitch.registerOn(scale, base));
      stream.setRate(rate);
      playhead.setRate(Math.min(rate, SampleChoice.MAX_RENDERED_RATE));
    }
    if (!context.rendersPcm()) {
      playhead.followStream(context.ticks());
    }
  }

  void render(int samples, int volume) {
    for (int at = 0; at < samples && choice.exists(); at++) {
      for (int due = playhead.elapse(Bus.SAMPLE_RATE); due > 0; due--) {
        if (due <= MAX_WRITES_AT_ONCE) {
          registers.outputAt(at, level(volume));
        }
        playhead.advance(1);
        if (!playhead.isPlaying()) {
          choice.select(SampleChoice.NONE);
        }
      }
    }
  }

  private int level(int volume) {
    int level = playhead.isPastEnd() ? 0 : (playhead.frame() * volume) >> VOLUME_BITS;
    return Numbers.clamp(level, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  private void rewind() {
    playhead.rewind();
    playhead.skipWait(Bus.SAMPLE_RATE);
  }
}
