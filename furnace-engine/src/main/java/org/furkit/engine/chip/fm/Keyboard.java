package org.furkit.engine.chip.fm;

import org.furkit.core.model.FmPatch;
import org.furkit.engine.bus.Bus;

/**
 * Strikes the notes of a chip's four-operator voices: first all keys go up, then come the pitches,
 * then the keys go down.
 *
 * <p>A note with a hard reset goes down later, when the old one has had time to die away. The
 * writes in between count towards that time, since the chip takes a step for each.
 */
public final class Keyboard {
  private static final int HARD_RESET_STEPS = 127;
  private static final int MAX_VOICES = 8;
  private static final int MAX_DELAY = 0xFFFF;

  private final Bus bus;
  private final int stepRate;
  private final int stepLength;
  private final FourOpVoice[] due = new FourOpVoice[MAX_VOICES];
  private int resets;
  private int writesAtStart;

  /** A keyboard on which a step lasts {@code stepLength} cycles of {@code stepRate} hertz. */
  public Keyboard(Bus bus, int stepRate, int stepLength) {
    this.bus = bus;
    this.stepRate = stepRate;
    this.stepLength = stepLength;
  }

  /** Writes the tick's keys and pitches, except for the key-ons that {@link #finish} makes. */
  public void strike(FourOpVoice[] voices) {
    resets = 0;
    int count = 0;
    for (FourOpVoice voice : voices) {
      if (voice.isDue()) {
        due[count++] = voice;
        resets += voice.liftKeys() ? 1 : 0;
      }
    }
    writesAtStart = bus.writeCount();
    for (int i = 0; i < count; i++) {
      due[i].writeChanges();
    }
  }

  /** Ends the hard resets, given the writes that the chip has had through other buses. */
  public void finish(FourOpVoice[] voices, int otherWrites) {
    if (resets > 0) {
      awaitSilence(resets * FmPatch.OPERATORS + bus.writeCount() - writesAtStart + otherWrites);
      for (FourOpVoice voice : voices) {
        voice.finishHardReset();
      }
    }
  }

  /** Waits for the rest of a hard reset. In Furnace an overdue one wraps round to the longest. */
  public void awaitSilence(int stepsGone) {
    bus.delay(((HARD_RESET_STEPS - stepsGone) * stepLength) & MAX_DELAY, stepRate);
  }
}
