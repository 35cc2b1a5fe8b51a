package org.furkit.engine;

import java.util.Arrays;
import java.util.Objects;
import org.furkit.engine.bus.Bus;

/**
 * The register writes of one tick, in the order they are made. A {@link Player} fills the same
 * object anew in each tick.
 *
 * <p>Registers have the chips' own numbers, which docs/trace.md lists. A driver writes whatever
 * Furnace writes, even a value that the register has already.
 */
public final class Writes {
  /**
   * Stands for a board's mapper. A write to this register plus a slot's number shows a bank of the
   * {@link MemoryImage} in that slot. The NES has one slot of 16 KiB, which starts with bank 0.
   */
  public static final int BANK = Bus.BANK;

  /**
   * A write to this register plus an address changes that byte of the {@link MemoryImage}. The SNES
   * gets its sample directory and its wavetables in this way.
   */
  public static final int MEMORY = Bus.MEMORY;

  /** A write to this register is a cue for the program that plays the song: effect EE on VERA. */
  public static final int SYNC = Bus.SYNC;

  private static final int CHIP = 0;
  private static final int REGISTER = 1;
  private static final int VALUE = 2;
  private static final int TIME = 3;
  private static final int FIELDS = 4;

  private int[] fields = new int[256 * FIELDS];
  private int size;
  private int setupCount;

  Writes() {}

  /** Returns the number of writes. */
  public int size() {
    return size;
  }

  /** Returns how many of the first writes set the chips up. Only the song's first tick has any. */
  public int setupCount() {
    return setupCount;
  }

  /** Returns the chip that a write goes to, as its place among the song's. */
  public int chip(int index) {
    return field(index, CHIP);
  }

  /** Returns the register of a write. */
  public int register(int index) {
    return field(index, REGISTER);
  }

  /** Returns the value of a write, which is never negative. */
  public int value(int index) {
    return field(index, VALUE);
  }

  /**
   * Returns the seconds into the tick that a write waits for: 0, but after an FM hard reset or a
   * key off on the SNES.
   */
  public double delay(int index) {
    return (double) field(index, TIME) / Bus.SAMPLE_RATE;
  }

  void add(int chip, int time, int register, int value) {
    int at = size++ * FIELDS;
    if (at == fields.length) {
      fields = Arrays.copyOf(fields, 2 * at);
    }
    fields[at + CHIP] = chip;
    fields[at + REGISTER] = register;
    fields[at + VALUE] = value;
    fields[at + TIME] = time;
  }

  void endSetup() {
    setupCount = size;
  }

  void clear() {
    size = 0;
    setupCount = 0;
  }

  private int field(int index, int field) {
    return fields[Objects.checkIndex(index, size) * FIELDS + field];
  }
}
