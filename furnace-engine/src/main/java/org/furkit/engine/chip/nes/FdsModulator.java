package org.furkit.engine.chip.nes;

import java.util.List;
import org.furkit.core.model.FdsPatch;
import org.furkit.core.model.MacroTarget;
import org.furkit.core.model.Wavetable;
import org.furkit.engine.macro.Macros;
import org.furkit.engine.macro.Wavetables;
import org.furkit.engine.math.Digits;
import org.furkit.engine.math.Ratio;
import org.furkit.engine.pitch.Pitch;

/** The Disk System's modulator, which bends the pitch by a table of steps. */
final class FdsModulator {
  private static final int DEPTH_EFFECT = 0x11;
  private static final int SPEED_HIGH_EFFECT = 0x12;
  private static final int SPEED_LOW_EFFECT = 0x13;
  private static final int POSITION_EFFECT = 0x14;
  private static final int TABLE_EFFECT = 0x15;
  private static final int RATIO_EFFECT = 0x16;

  private static final MacroTarget DEPTH_MACRO = MacroTarget.EX1;
  private static final MacroTarget SPEED_MACRO = MacroTarget.EX2;
  private static final MacroTarget POSITION_MACRO = MacroTarget.EX3;
  private static final int MAX_POSITION = 127;
  private static final int SPEED_HIGH_BITS = 0xF00;

  private final FdsRegisters registers;
  private final List<Wavetable> wavetables;
  private final Pitch pitch;
  private final int[] table = new int[FdsPatch.TABLE_SIZE];

  /** The ratio of the speed to the note's frequency. While it is off, the speed is set directly. */
  private final Ratio ratio = new Ratio();

  private boolean on;
  private int depth;
  private int speed;

  FdsModulator(FdsRegisters registers, List<Wavetable> wavetables, Pitch pitch) {
    this.registers = registers;
    this.wavetables = wavetables;
    this.pitch = pitch;
  }

  void load(FdsPatch patch) {
    setDepth(patch.depth() != 0, patch.depth());
    speed = patch.speed();
    registers.modulationSpeedLow(speed);
    for (int i = 0; i < table.length; i++) {
      table[i] = patch.table().get(i);
    }
    registers.modulationTable(table, speed);
  }

  /** Makes the table from a wavetable, of which a long one gives only its first steps. */
  void loadWavetable(int number) {
    Wavetable wavetable = Wavetables.pick(wavetables, number);
    int length = Math.min(table.length, wavetable.values().size());
    int max = FdsRegisters.MAX_MODULATION_STEP;
    for (int i = 0; i < table.length; i++) {
      table[i] = Wavetables.level(wavetable, i * length / table.length, max);
    }
    registers.modulationTable(table, speed);
  }

  void applyEffect(int code, int value) {
    switch (code) {
      case DEPTH_EFFECT -> setDepth(on, value);
      case SPEED_HIGH_EFFECT -> {
        setDepth(Digits.x(value) != 0, depth);
        speed = Digits.y(value) << 8 | (speed & 0xFF);
        registers.modulationSpeedHigh(speed);
      }
      case SPEED_LOW_EFFECT -> {
        speed = (speed & SPEED_HIGH_BITS) | value;
        registers.modulationSpeedLow(speed);
      }
      case POSITION_EFFECT -> registers.modulationCounter(value & MAX_POSITION, speed);
      case TABLE_EFFECT -> loadWavetable(value);
      case RATIO_EFFECT -> {
        ratio.setDigits(value);
        pitch.setChanged(true);
        setDepth(ratio.isOn(), depth);
      }
      default -> {}
    }
  }

  void follow(Macros macros) {
    if (macros.stepped(DEPTH_MACRO)) {
      setDepth(macros.value(DEPTH_MACRO) != 0, macros.value(DEPTH_MACRO));
    }
    if (macros.stepped(SPEED_MACRO)) {
      setSpeed(macros.value(SPEED_MACRO));
    }
    if (macros.stepped(POSITION_MACRO)) {
      registers.modulationCounter(macros.value(POSITION_MACRO), speed);
    }
  }

  void frequencyChanged(int frequency) {
    if (ratio.isOn()) {
      setSpeed(Math.min(ratio.multiply(frequency), FdsRegisters.MAX_FREQUENCY));
    }
  }

  private void setDepth(boolean nowOn, int newDepth) {
    on = nowOn;
    depth = newDepth;
    registers.modulationDepth(on, depth);
  }

  private void setSpeed(int newSpeed) {
    speed = newSpeed;
    registers.modulationSpeedLow(speed);
    registers.modulationSpeedHigh(speed);
  }
}
