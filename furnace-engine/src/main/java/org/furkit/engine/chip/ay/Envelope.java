package org.furkit.engine.chip.ay;

/** An envelope generator. The AY8930 has one for each channel; the others share one. */
final class Envelope {
  private static final int MAX_PERIOD = 0xFFFF;
  private static final int SLIDE_STEPS_PER_UNIT = 8;

  private final Registers registers;
  private final int periodRegister;
  private final int shapeRegister;
  private int shape;
  private int period;
  private int slide;
  private int slideRemainder;

  Envelope(Registers registers, int periodRegister, int shapeRegister) {
    this.registers = registers;
    this.periodRegister = periodRegister;
    this.shapeRegister = shapeRegister;
  }

  int shape() {
    return shape;
  }

  void setShape(int newShape) {
    shape = newShape & 0xFF;
    registers.set(shapeRegister, shape);
  }

  void restart() {
    registers.repeat(shapeRegister);
  }

  void setPeriod(int newPeriod) {
    period = newPeriod & MAX_PERIOD;
    registers.write(periodRegister, period);
    registers.write(periodRegister + 1, period >> 8);
  }

  void setPeriodLow(int low) {
    setPeriod((period & 0xFF00) | low);
  }

  void setPeriodHigh(int high) {
    setPeriod(high << 8 | (period & 0xFF));
  }

  /** Sets how many eighths the period grows by in each tick. */
  void setSlide(int eighths) {
    slide = eighths;
  }

  void tick() {
    slideRemainder += slide;
    while (Math.abs(slideRemainder) >= SLIDE_STEPS_PER_UNIT) {
      int step = Integer.signum(slideRemainder);
      slideRemainder -= step * SLIDE_STEPS_PER_UNIT;
      if (period + step >= 0 && period + step <= MAX_PERIOD) {
        setPeriod(period + step);
      }
    }
  }

  void refresh() {
    setPeriod(period);
    registers.write(shapeRegister, shape);
  }
}
