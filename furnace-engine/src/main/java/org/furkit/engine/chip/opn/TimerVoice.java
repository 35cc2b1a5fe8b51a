package org.furkit.engine.chip.opn;

import org.furkit.core.common.Numbers;
import org.furkit.engine.pitch.Pitch;
import org.furkit.engine.voice.ChipVoice;

/**
 * The CSM channel. While a note plays, timer A strikes the split channel at the note's frequency,
 * so that the operators' own pitches become its formants. It has no volume and no macros.
 */
final class TimerVoice extends ChipVoice {
  private final Registers registers;
  private final SplitChannel split;

  TimerVoice(Wiring wiring, Registers registers, SplitChannel split) {
    super(wiring.context(), wiring.timerScale(), Registers.SILENT);
    this.registers = registers;
    this.split = split;
  }

  @Override
  public void noteOn(int note) {
    if (takesNotes()) {
      playNote(note);
      pressKey();
    }
  }

  @Override
  public void noteOff() {
    liftKey();
  }

  @Override
  public void releaseNote() {
    noteOff();
  }

  @Override
  public void setSliding(boolean sliding, boolean portamento) {
    pitch.setSliding(sliding);
  }

  @Override
  public void refresh() {
    if (active && split.isOn()) {
      keyOn = true;
      pitch.setChanged(true);
    }
  }

  @Override
  protected void writeChanges() {
    if (pitch.takeChange()) {
      registers.writeTimer(Numbers.clamp(pitch.register(), 1, Registers.MAX_TIMER_PERIOD));
    }
  }

  @Override
  protected int scaleVolume(int macroValue) {
    return volume;
  }

  boolean takesNotes() {
    return split.isOn();
  }

  /** Takes over another voice's note, without starting the timer. */
  void hold(Pitch other) {
    active = true;
    if (other.takeChange()) {
      pitch.setBase(other.base());
      pitch.setChanged(true);
    }
  }

  boolean isRunning() {
    return active;
  }

  boolean isSwitching() {
    return keyOn || keyOff;
  }

  /** Starts or stops the timer. */
  void writeMode() {
    if (keyOn) {
      registers.writeMode(Registers.CSM);
    }
    if (keyOff) {
      registers.writeMode(Registers.SPLIT);
    }
    keyOn = false;
    keyOff = false;
  }
}
