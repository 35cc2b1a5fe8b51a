package org.furkit.engine.chip.sample;

import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.pitch.FrequencyScale;
import org.furkit.engine.state.ChipContext;
import org.furkit.engine.voice.ChipVoice;
import org.furkit.engine.voice.Quirk;

/** A channel that is only a register to which software feeds samples. It has no macros. */
public class FedSampleVoice extends ChipVoice {
  /** The volume column takes these values, though nothing heeds them. */
  private static final int MAX_VOLUME = 15;

  protected final SampleChoice choice;
  protected final SampleStream stream;
  private final int rateUnit;

  /** A channel whose pitch counts in units of {@code rateUnit} hertz. */
  public FedSampleVoice(ChipContext context, SampleStream stream, int rateUnit) {
    super(context, new FrequencyScale(context.tuning(), rateUnit, 1), MAX_VOLUME);
    addQuirks(Quirk.PORTAMENTO_KEEPS_MACROS);
    this.choice = new SampleChoice(context, pitch);
    this.stream = stream;
    this.rateUnit = rateUnit;
    stream.stop();
  }

  @Override
  public void noteOn(int note) {
    int played = choice.pickAgain(instrument(), note);
    active = !context.isSeeking() && choice.play(stream);
    if (active) {
      playNote(played);
    }
  }

  @Override
  public void noteOff() {
    active = false;
    choice.stop(stream);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return volume;
  }

  @Override
  protected void writeChanges() {
    if (takeChanges() && active) {
      stream.setRate(rate());
    }
  }

  /** The frames a second of the note that is playing. */
  protected int rate() {
    return Math.max(0, rateUnit * (int) (pitch.register() * choice.frequencyFactor()));
  }
}
