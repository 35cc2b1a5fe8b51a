package org.furkit.engine.chip.sample;

import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;
import org.furkit.core.model.Sample;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.state.LegacyBank;
import org.furkit.engine.state.SongSamples;

/** Which sample a voice plays, at which note, and from which frame. */
public final class SampleChoice {
  /** The {@link #number} when there is no sample. */
  public static final int NONE = -1;

  /** The highest rate in hertz at which a sample is stepped through, which bounds the work. */
  public static final int MAX_RENDERED_RATE = 1 << 22;

  private final SongSamples samples;
  private final Pitch pitch;
  private LegacyBank bank;
  private int number = NONE;
  private int writtenNote = Voice.SAME_NOTE;
  private int offset;
  private boolean offsetPending;

  /** A choice that tells {@code pitch} how far a sample map moves each note. */
  public SampleChoice(ChipContext context, Pitch pitch) {
    samples = context.samples();
    bank = context.legacyBank();
    this.pitch = pitch;
  }

  /** Whether an instrument asks for a sample on a channel that also has tones. */
  public static boolean isSampled(Instrument instrument) {
    return instrument.type() == InstrumentType.SAMPLE || instrument.sample().useSample();
  }

  /**
   * Picks the instrument's sample for a note, and returns the note to play it at. {@link
   * Voice#SAME_NOTE} changes nothing and is returned as it is.
   */
  public int pick(Instrument instrument, int note) {
    if (note == Voice.SAME_NOTE) {
      return note;
    }
    int played = instrument.sample().noteFor(note);
    number = instrument.sample().sampleFor(note);
    writtenNote = note;
    pitch.setTransposition(played - note);
    return played;
  }

  /** Like {@link #pick}, but {@link Voice#SAME_NOTE} looks up the last written note once more. */
  public int pickAgain(Instrument instrument, int note) {
    if (note != Voice.SAME_NOTE || writtenNote == Voice.SAME_NOTE) {
      return pick(instrument, note);
    }
    number = instrument.sample().sampleFor(writtenNote);
    return instrument.sample().noteFor(writtenNote);
  }

  /** Picks from a bank other than the whole chip's. */
  public void useBank(LegacyBank own) {
    bank = own;
  }

  /** Picks as the legacy sample mode does, where each note of an octave is one sample of a bank. */
  public void pickFromBank(int note) {
    number = bank.sampleFor(note);
  }

  /** Like {@link #pickFromBank}, but {@link Voice#SAME_NOTE} stands for the channel's last note. */
  public void pickAgainFromBank(int note) {
    if (note != Voice.SAME_NOTE) {
      pitch.setNote(note);
    }
    pickFromBank(pitch.note());
  }

  /** Picks a sample by its number, or {@link #NONE}. */
  public void select(int sample) {
    number = sample;
  }

  /** Forgets the written note and its transposition, as when the voice goes back to its tones. */
  public void forgetNote() {
    writtenNote = Voice.SAME_NOTE;
    pitch.setTransposition(0);
  }

  /** The note that was last looked up, or {@link Voice#SAME_NOTE} if there is none. */
  public int writtenNote() {
    return writtenNote;
  }

  /** The sample's number, which the song need not have. */
  public int number() {
    return number;
  }

  public boolean exists() {
    return samples.has(number);
  }

  /** The sample, or an empty one if it does not {@linkplain #exists exist}. */
  public Sample sample() {
    return samples.get(number);
  }

  /** Plays the sample on a stream and returns true, or stops the stream if there is no sample. */
  public boolean play(SampleStream stream) {
    if (exists()) {
      stream.play(number);
    } else {
      stop(stream);
    }
    return exists();
  }

  /** Picks a sample {@linkplain #pickFromBank from a bank}, and plays it at its own rate. */
  public boolean playFromBank(int note, SampleStream stream) {
    pickAgainFromBank(note);
    if (play(stream)) {
      stream.setRate(sample().compatibilityRate());
    }
    return exists();
  }

  /** Stops a stream and forgets the sample. */
  public void stop(SampleStream stream) {
    number = NONE;
    stream.stop();
  }

  /** What a frequency is multiplied by for the sample to be in tune; 1 if there is no sample. */
  public double frequencyFactor() {
    return isTuned() ? sample().centerRate() / SongSamples.CENTER_RATE : 1;
  }

  /** What a period is multiplied by for the sample to be in tune; 1 if there is no sample. */
  public double periodFactor() {
    return isTuned() ? SongSamples.CENTER_RATE / sample().centerRate() : 1;
  }

  /** Notes the frame that the sample offset effect asks for. */
  public void setOffset(int frames) {
    offset = frames;
    offsetPending = true;
  }

  /** Whether an offset has been set and not yet {@linkplain #takeOffset taken}. */
  public boolean hasOffset() {
    return offsetPending;
  }

  /** The frame at which a sample starts: the offset just after it was set, and otherwise 0. */
  public int takeOffset() {
    offset = offsetPending ? offset : 0;
    offsetPending = false;
    return offset;
  }

  /** The offset that was last set or taken. */
  public int offset() {
    return offset;
  }

  private boolean isTuned() {
    return exists() && sample().centerRate() >= 1;
  }
}
