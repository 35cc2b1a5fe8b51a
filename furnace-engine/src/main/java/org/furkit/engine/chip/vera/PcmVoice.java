package org.furkit.engine.chip.vera;

import java.util.HashMap;
import java.util.Map;
import org.furkit.core.model.SampleDepth;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.bus.SampleStream;
import org.furkit.engine.chip.sample.SampleChoice;
import org.furkit.engine.pitch.PitchScale;
import org.furkit.engine.state.ChipContext;

/**
 * The PCM channel, a queue that software fills and the chip plays at its own rate. Its panning is
 * left to whatever fills the queue. The registers are numbered on from the tones'.
 *
 * <pre>
 * 40  f-ws vvvv  empty the queue, 16 bits wide, stereo, volume
 * 41  rate, where 80 is the chip's own of 48,828 Hz
 * 42  the queue
 * </pre>
 */
final class PcmVoice extends VeraVoice {
  static final int QUEUE = 0x42;

  private static final int CONTROL = 0x40;
  private static final int RATE = 0x41;
  private static final int FLUSH = 0x80;
  private static final int WIDE = 0x20;
  private static final int STEREO = 0x10;
  private static final int MAX_VOLUME = 15;
  private static final int MAX_RATE = 0x80;
  private static final int CYCLES_PER_FRAME = 512;
  private static final double RATE_FACTOR = MAX_RATE * CYCLES_PER_FRAME;

  /** The macro is a generic sample instrument's, which goes up to 64. */
  private static final int MACRO_STEPS_PER_LEVEL = 4;

  private final SampleStream stream;
  private final SampleChoice choice;
  private final Map<Double, PitchScale> scales = new HashMap<>();
  private int format;

  PcmVoice(ChipContext context, Bus bus, SampleStream stream) {
    super(context, bus, scale(context, bus, RATE_FACTOR), MAX_VOLUME);
    this.stream = stream;
    choice = new SampleChoice(context, pitch);
    stream.stop();
  }

  @Override
  public void noteOn(int note) {
    int played = choice.pickAgain(instrument(), note);
    SampleDepth depth = choice.sample().depth();
    if (depth != SampleDepth.PCM_8 && depth != SampleDepth.PCM_16) {
      context.warnOfSample(choice.number(), "is silent: VERA plays only PCM of 8 or 16 bits");
      choice.select(SampleChoice.NONE);
    }
    if (choice.exists()) {
      pitch.setScale(scaleFor(choice.frequencyFactor()));
    }
    format = STEREO | (depth == SampleDepth.PCM_16 ? WIDE : 0);
    bus.write(CONTROL, FLUSH | format | volume);
    int offset = choice.takeOffset();
    if (!context.isSeeking()) {
      if (offset > 0 && choice.exists()) {
        stream.seek(offset);
      }
      choice.play(stream);
    }
    super.noteOn(played);
  }

  @Override
  public void noteOff() {
    super.noteOff();
    choice.stop(stream);
    format = 0;
    bus.write(CONTROL, FLUSH);
    bus.write(RATE, 0);
  }

  @Override
  public void setSampleOffset(int frames) {
    choice.setOffset(frames);
  }

  @Override
  protected int scaleVolume(int macroValue) {
    int level = Math.min(macroValue / MACRO_STEPS_PER_LEVEL, MAX_VOLUME);
    return Math.max(0, volume + level - MAX_VOLUME);
  }

  @Override
  protected void outVolumeChanged() {
    bus.write(CONTROL, format | outVolume);
  }

  /** The channel has no pitch macro. */
  @Override
  protected void applyPitchMacro() {}

  @Override
  protected void writeChanges() {
    if (pitch.isChanged()) {
      int rate = Math.min(pitch.register(), MAX_RATE);
      bus.write(RATE, rate);
      stream.setRate((int) (Math.max(0, rate) * (bus.clock() / RATE_FACTOR)));
    }
    takeChanges();
    if (context.asFurnaceExports() && !context.tuning().isLinear()) {
      // Its export is done with a sample after one tick, and then slides as if there were none.
      pitch.setScale(scaleFor(1));
    }
  }

  private PitchScale scaleFor(double tuning) {
    return scales.computeIfAbsent(tuning, absent -> scale(context, bus, RATE_FACTOR * tuning));
  }
}
