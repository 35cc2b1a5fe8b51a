package org.furkit.engine.chip.sn76489;

import org.furkit.core.chip.PsgChips;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.CompatFlag;
import org.furkit.core.model.MacroTarget;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.pitch.PitchScale;

/** The SN76489's noise: white or periodic, at a fixed rate or tuned by the third tone's period. */
final class NoiseVoice extends ToneVoice {
  private static final MacroTarget MODE_MACRO = MacroTarget.DUTY;

  private static final int WHITE = 0x01;
  private static final int TUNED = 0x02;

  private static final int SLOWEST_RATE = 2;

  /** Old songs play the notes above this with a period of 1. */
  private static final int HIGHEST_OLD_NOISE_NOTE = 93;

  private final boolean notesRestartNoise;
  private int mode = WHITE | TUNED;
  private boolean modeDue = true;
  private int fixedRate = -1;

  NoiseVoice(Sn76489 chip, PitchScale scale) {
    super(chip, Registers.NOISE, scale);
    notesRestartNoise = !PsgChips.NO_PHASE_RESET.get(context.flags());
  }

  void setMode(int bits) {
    mode = bits & 0xFF;
    modeDue = true;
  }

  @Override
  public void refresh() {
    super.refresh();
    modeDue = true;
  }

  @Override
  protected void applyMacros() {
    super.applyMacros();
    if (macros.stepped(MODE_MACRO)) {
      int wanted = macros.value(MODE_MACRO);
      if (wanted != mode || context.has(CompatFlag.SN_DUTY_RESET)) {
        setMode(wanted);
      }
    }
    modeDue |= macros.fired(MacroTarget.PHASE_RESET);
  }

  @Override
  protected void writeChanges() {
    boolean retuned = pitch.takeChange();
    if (retuned || modeDue) {
      if ((mode & TUNED) != 0) {
        writeTuned(retuned);
      } else {
        writeFixedRate();
      }
    }
    modeDue = false;
  }

  private void writeTuned(boolean retuned) {
    if (modeDue || notesRestartNoise) {
      registers.noise((mode & WHITE) != 0, Registers.BORROWED_RATE);
    }
    if (modeDue) {
      registers.volume(Registers.NOISE_PERIOD_SOURCE, 0);
    }
    if (retuned) {
      boolean tooHigh =
          soundingNote > HIGHEST_OLD_NOISE_NOTE && context.has(CompatFlag.SN_NO_LOW_PERIODS);
      int period = tooHigh ? 1 : Numbers.clamp(pitch.register(), 0, Registers.MAX_PERIOD);
      registers.period(Registers.NOISE_PERIOD_SOURCE, period);
    }
  }

  /** C, C sharp and D play the three fixed rates, from the lowest. Other notes change nothing. */
  private void writeFixedRate() {
    int step = macros.valueOr(MacroTarget.ARPEGGIO, 0);
    int rate = SLOWEST_RATE - Pitch.arpeggioNote(pitch.note(), step) % 12;
    boolean due = rate != fixedRate || modeDue || notesRestartNoise;
    if (rate >= 0 && rate <= SLOWEST_RATE && due) {
      fixedRate = rate;
      registers.noise((mode & WHITE) != 0, rate);
    }
  }
}
