package org.furkit.engine.chip.lynx;

/** A channel's timer and shift register, as they make a tone. */
final class Oscillator {
  private static final int SHIFT_REGISTER_MASK = 0xFFF;

  private final Registers registers;
  private int duty;
  private int period;
  private int shiftRegister;
  private boolean reloads;

  Oscillator(Registers registers) {
    this.registers = registers;
  }

  void setDuty(int taps) {
    duty = taps;
  }

  /** Sets what the shift register starts from, and starts it there. */
  void load(int bits) {
    shiftRegister = bits & SHIFT_REGISTER_MASK;
    restart();
  }

  /** Has the shift register loaded again with the next change of pitch. */
  void restart() {
    reloads = true;
  }

  void writeRestart() {
    if (reloads) {
      reloads = false;
      registers.shiftRegister(shiftRegister);
    }
  }

  void writeTaps() {
    registers.feedback(duty);
  }

  /** The control register also holds some of the taps. */
  void writeControl() {
    registers.control(period, duty);
  }

  void writePeriod(int newPeriod) {
    period = newPeriod;
    writeControl();
    registers.period(period);
  }

  /** Takes the output back from a sample. */
  void resume() {
    writeTaps();
    writePeriod(period);
  }
}
