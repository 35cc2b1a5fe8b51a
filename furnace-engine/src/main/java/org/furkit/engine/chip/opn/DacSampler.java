package org.furkit.engine.chip.opn;

import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.Instrument;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.Playhead;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.LegacyBank;

/** One sample on its way to the {@link Dac}: through a stream, or else frame by frame. */
final class DacSampler {
  /** The result of a {@link #step} that needs no write. */
  static final int NO_LEVEL = Integer.MIN_VALUE;

  private static final int GAIN_BITS = 7;
  private static final int FULL_GAIN = 1 << GAIN_BITS;
  private static final int[] GAINS = gains();

  private final ChipContext context;
  private final Dac dac;
  private final SampleStream stream;
  private final SampleChoice choice;
  private final LegacyBank bank;
  private final Playhead playhead = new Playhead();
  private final boolean heedsVolume;
  private int gain = FULL_GAIN;

  /** A sampler on one of the DAC's streams, which tells {@code pitch} of a sample map. */
  DacSampler(ChipContext context, Dac dac, int stream, Pitch pitch) {
    this.context = context;
    this.dac = dac;
    this.stream = dac.stream(stream);
    choice = new SampleChoice(context, pitch);
    bank = new LegacyBank(context.samples());
    choice.useBank(bank);
    heedsVolume = !context.has(CompatFlag.NO_OPN2_VOL);
  }

  /** Whether there is a sample. A streamed one counts until it is stopped. */
  boolean hasSample() {
    return choice.exists();
  }

  /** Starts an instrument's sample, if it has one, and returns the note to play it at. */
  int play(Instrument instrument, int note) {
    int played = choice.pickAgain(instrument, note);
    if (startIf(choice.play(stream))) {
      playhead.rewind();
      stream.setReversed(playhead.isReversed());
    }
    return played;
  }

  /** Starts a note's sample of the bank, if there is one, at its own rate. */
  void playFromBank(int note) {
    forgetNote();
    if (startIf(choice.playFromBank(note, stream))) {
      playhead.jumpTo(0);
      playhead.setRate(Math.max(1, choice.sample().compatibilityRate()));
    }
  }

  /** Goes back to the start of a sample that has not ended. Furnace's streams do not. */
  void restart() {
    if (playhead.isUnderWay() && !context.asFurnaceExports()) {
      stream.play(choice.number());
    }
    playhead.jumpTo(0);
  }

  void stop() {
    drop();
    stream.stop();
  }

  /** Ends the sample without telling the stream. */
  void drop() {
    choice.select(SampleChoice.NONE);
    playhead.stop();
  }

  /** Forgets how a sample map moved the last note. */
  void forgetNote() {
    choice.forgetNote();
  }

  void setBank(int wanted) {
    bank.select(wanted);
  }

  void setReversed(boolean reversed) {
    playhead.setReversed(reversed);
    stream.setReversed(reversed);
  }

  void seek(int frame) {
    playhead.cue(frame);
    stream.seek(frame);
  }

  /** Sets the rate that a sample at the centre rate would have. */
  void tune(int hertz) {
    int rate = Math.max(1, Numbers.truncate(hertz * choice.frequencyFactor()));
    playhead.setRate(rate);
    stream.setRate(rate);
  }

  void setVolume(int volume) {
    if (heedsVolume && hasSample()) {
      gain = GAINS[volume & Registers.SILENT];
      stream.setVolume((double) gain / FULL_GAIN);
    }
  }

  /** Lets a tick go by in which nothing is rendered. */
  void followStream() {
    playhead.followStream(context.ticks());
  }

  /** Plays for one sample of time, a frame at most, and returns the level to write. */
  int step() {
    if (!playhead.isPlaying() || playhead.elapse(Bus.SAMPLE_RATE) == 0) {
      return NO_LEVEL;
    }
    if (playhead.isPastEnd()) {
      drop();
      return NO_LEVEL;
    }
    int level = level();
    advance(1);
    return level;
  }

  /** Plays for one period of a mixer's rate, and returns the level to add. */
  int resample(int hertz) {
    if (!playhead.isPlaying()) {
      return 0;
    }
    int level = playhead.isPastEnd() ? 0 : level();
    int due = playhead.elapse(hertz);
    if (due > 0) {
      advance(due);
    }
    return level;
  }

  private boolean startIf(boolean exists) {
    if (exists) {
      dac.sampleStarts();
      playhead.load(context, choice);
    } else {
      playhead.stop();
    }
    return exists;
  }

  private void advance(int frames) {
    playhead.advance(frames);
    if (!playhead.isPlaying()) {
      drop();
    }
  }

  private int level() {
    return (playhead.frame() * gain) >> GAIN_BITS;
  }

  /** Samples follow the operators' volume curve of 0.75 dB a step. */
  private static int[] gains() {
    int[] gains = new int[Registers.SILENT + 1];
    for (int volume = 1; volume < gains.length; volume++) {
      double decibels = (volume - Registers.SILENT) * 0.75;
      gains[volume] = (int) (FULL_GAIN * StrictMath.pow(10, decibels / 20));
    }
    return gains;
  }
}
