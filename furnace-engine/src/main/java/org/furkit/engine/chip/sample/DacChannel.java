package org.furkit.engine.chip.sample;

import org.furkit.core.model.Instrument;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.sequencer.Voice;
import org.furkit.engine.state.ChipContext;

/**
 * The sample mode of a wavetable channel whose output can be written directly. A sample instrument
 * switches it on, and the channel's period then sets the rate. Old songs switch it on with an
 * effect instead, and play each sample of a bank at its own rate.
 */
public final class DacChannel {
  /** The effect that switches the legacy sample mode. */
  public static final int MODE_EFFECT = 0x17;

  private final ChipContext context;
  private final Pitch pitch;
  private final SampleChoice choice;
  private final SampleStream stream;
  private boolean on;
  private boolean tuned;

  public DacChannel(ChipContext context, Pitch pitch, SampleStream stream) {
    this.context = context;
    this.pitch = pitch;
    this.choice = new SampleChoice(context, pitch);
    this.stream = stream;
  }

  public boolean isOn() {
    return on;
  }

  public void setOn(boolean nowOn) {
    on = nowOn;
  }

  /** Notes that a sample instrument has played. The legacy mode is then over for good. */
  public void markTuned() {
    tuned = true;
  }

  /** Switches on or off as the instrument of a new note asks, and returns whether it is on. */
  public boolean switchFor(Instrument instrument) {
    if (SampleChoice.isSampled(instrument)) {
      on = true;
    } else if (tuned) {
      switchOff();
    }
    return on;
  }

  /** Ends the sample mode and the sound. The same note again would replay the sample. */
  public void switchOff() {
    on = false;
    choice.forgetNote();
    stream.stop();
  }

  /** Starts a sample instrument's note, and returns whether it plays. None does during a seek. */
  public boolean playTuned(Instrument instrument, int note) {
    if (context.isSeeking()) {
      return false;
    }
    int played = choice.pickAgain(instrument, note);
    if (choice.play(stream) && played != Voice.SAME_NOTE) {
      pitch.play(played);
    }
    return choice.exists();
  }

  /** Like {@link #playTuned}, for a note of the legacy sample mode. */
  public boolean playFromBank(int note) {
    return !context.isSeeking() && choice.playFromBank(note, stream);
  }

  /** Starts a sample instrument's sample again, and returns whether there is one. */
  public boolean replay() {
    return on && tuned && choice.exists() && choice.play(stream);
  }

  /** Forgets how a sample map moved the last note. */
  public void forgetNote() {
    choice.forgetNote();
  }

  /** Takes the sample offset effect. */
  public void seek(int frame) {
    stream.seek(frame);
  }

  /** Makes the chosen sample play at the pitch of a period, which counts {@code clock} hertz. */
  public void setPeriod(int period, double clock) {
    if (on && tuned) {
      stream.setRate((int) (clock / Math.max(1, choice.periodFactor() * period)));
    }
  }

  /** Ends the sample, and the sample mode with it. */
  public void stop() {
    on = false;
    choice.stop(stream);
  }
}
