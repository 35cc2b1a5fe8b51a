package org.furkit.engine.chip.x1010;

import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Wavetable;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.macro.Wavetables;
import org.furkit.engine.math.Ratio;

/**
 * The envelope of a channel in wavetable mode. It is the channel's only volume, so it is written
 * anew for each change, flat if the song asks for no shape.
 */
final class Envelope {
  static final int ENABLED = 0x01;
  static final int ONE_SHOT = 0x02;

  private static final int SPLIT = 0x04;
  private static final int REVERSE_RIGHT = 0x08;
  private static final int INVERT_RIGHT = 0x10;
  private static final int REVERSE_LEFT = 0x20;
  private static final int INVERT_LEFT = 0x40;
  private static final int ALL_MODES = 0x7F;
  private static final MacroTarget NUMERATOR_MACRO = MacroTarget.EX3;
  private static final MacroTarget DENOMINATOR_MACRO = MacroTarget.ALGORITHM;
  private static final int SLIDE_UNIT = 16;
  private static final int FREQUENCY_SHIFT = 12;
  private static final int FULL = Registers.MAX_VOLUME;

  private final Registers registers;
  private final List<Wavetable> wavetables;
  private final int channel;

  /** The ratio of the note's frequency to the speed. While it is off, the speed is set directly. */
  private final Ratio ratio = new Ratio();

  private int mode;
  private int shape = -1;
  private int speed;
  private int slide;
  private int slideRemainder;

  Envelope(Registers registers, List<Wavetable> wavetables, int channel) {
    this.registers = registers;
    this.wavetables = wavetables;
    this.channel = channel;
  }

  boolean is(int modes) {
    return (mode & modes) == modes;
  }

  /** The modes that a value of the mode effect or macro would switch. */
  int differences(int wanted) {
    return (mode ^ wanted) & ALL_MODES;
  }

  void toggle(int modes) {
    mode ^= modes;
  }

  /** Picks a wavetable as the shape, and returns whether it is another one. */
  boolean setShape(int wavetable) {
    boolean changes = wavetable != shape;
    shape = wavetable;
    return changes;
  }

  void setSpeed(int newSpeed) {
    speed = newSpeed;
  }

  /** Sets the sixteenths by which the speed changes in each tick. */
  void setSlide(int amount) {
    slide = amount;
  }

  void setRatio(int digits) {
    ratio.setDigits(digits);
  }

  /** Takes the steps of the ratio's two macros, and returns whether there were any. */
  boolean followRatio(Macros macros, boolean completesRatio) {
    return completesRatio
        ? ratio.follow(macros, NUMERATOR_MACRO, DENOMINATOR_MACRO)
        : ratio.take(macros, NUMERATOR_MACRO, DENOMINATOR_MACRO);
  }

  void frequencyChanged(int frequency) {
    if (ratio.isOn()) {
      speed = ratio.divide(frequency) >> FREQUENCY_SHIFT;
      writeSpeed();
    }
  }

  /** Runs a tick of the speed's slide, and returns whether the speed has changed. */
  boolean advanceSlide() {
    slideRemainder += slide;
    int steps = slideRemainder / SLIDE_UNIT;
    slideRemainder %= SLIDE_UNIT;
    int before = speed;
    speed = Numbers.clamp(speed + steps, 0, Math.max(speed, Registers.MAX_ENVELOPE_SPEED));
    return speed != before;
  }

  void writeSpeed() {
    registers.envelopeSpeed(channel, speed);
  }

  void write(int leftVolume, int rightVolume) {
    Wavetable table = is(ENABLED) ? Wavetables.pick(wavetables, shape) : null;
    for (int step = 0; step < Registers.STEPS; step++) {
      if (table == null || Wavetables.isBlank(table)) {
        registers.envelopeStep(channel, step, leftVolume, rightVolume);
      } else {
        int left = level(table, step, 0, REVERSE_LEFT, INVERT_LEFT);
        int right = level(table, step, Registers.STEPS, REVERSE_RIGHT, INVERT_RIGHT);
        registers.envelopeStep(channel, step, leftVolume * left / FULL, rightVolume * right / FULL);
      }
    }
    registers.selectEnvelope(channel);
  }

  /** A split shape has a half for each side, and needs a wavetable of the full length for it. */
  private int level(Wavetable table, int step, int half, int reverse, int invert) {
    int place = is(reverse) ? Registers.STEPS - 1 - step : step;
    int length = table.values().size();
    int index =
        is(SPLIT)
            ? (half + place) * (length / (2 * Registers.STEPS))
            : place * length / Registers.STEPS;
    int level = Wavetables.level(table, index, FULL);
    return is(invert) ? FULL - level : level;
  }
}
