package org.furkit.engine.state;

import java.util.Arrays;
import java.util.BitSet;
import org.furkit.engine.bus.RegisterWriter;

/** Collects a tick's parameter changes, and writes only the registers that end up different. */
public final class RegisterCache {
  private static final int UNKNOWN = -1;
  private static final int BYTE = 0xFF;

  private final ChipContext context;
  private final RegisterWriter chip;

  private final int[] wanted;
  private final int[] flushed;
  private final boolean[] touched;
  private final boolean[] everSet;
  private final BitSet held = new BitSet();

  /** The touched registers, from the lowest up. */
  private final int[] queue;

  private int queued;

  /**
   * A cache for the registers below {@code size}, none of which has a known value yet.
   *
   * @param chip a bus, or something in front of one that has banks or its own numbering
   */
  public RegisterCache(ChipContext context, RegisterWriter chip, int size) {
    this.context = context;
    this.chip = chip;
    wanted = new int[size];
    flushed = new int[size];
    touched = new boolean[size];
    queue = new int[size];
    everSet = new boolean[size];
    clear();
  }

  /** Forgets every register, as after a reset of the chip. */
  public void clear() {
    Arrays.fill(wanted, 0);
    Arrays.fill(flushed, UNKNOWN);
    Arrays.fill(touched, false);
    queued = 0;
    Arrays.fill(everSet, false);
    held.clear();
  }

  /** Sets a register at the next {@link #flush}, unless playback is seeking. */
  public void set(int register, int value) {
    if (!context.isSeeking()) {
      wanted[register] = value;
      everSet[register] = true;
      if (value != flushed[register]) {
        touch(register);
      }
    }
  }

  /** Has the next {@link #flush} write a register again, if one has written it before. */
  public void repeat(int register) {
    if (flushed[register] != UNKNOWN) {
      flushed[register] = UNKNOWN;
      touch(register);
    }
  }

  /** Writes a register at once. The cache takes no note of it. */
  public void write(int register, int value) {
    chip.write(register, value & BYTE);
  }

  /** Whether the next {@link #flush} will write a register. */
  public boolean isDue(int register) {
    return touched[register] && wanted[register] != flushed[register];
  }

  /** The value that a register was last {@link #set} to, or 0. */
  public int get(int register) {
    return wanted[register];
  }

  /** Writes the registers that have changed, from the lowest up. */
  public void flush() {
    if (queued > 0) {
      flushTouched();
    }
  }

  private void touch(int register) {
    if (!touched[register]) {
      touched[register] = true;
      int place = queued++;
      for (; place > 0 && queue[place - 1] > register; place--) {
        queue[place] = queue[place - 1];
      }
      queue[place] = register;
    }
  }

  private void flushTouched() {
    boolean noneHeld = held.isEmpty();
    for (int i = 0; i < queued; i++) {
      int at = queue[i];
      touched[at] = false;
      if (wanted[at] != flushed[at] && (noneHeld || !held.get(at))) {
        flushed[at] = wanted[at];
        write(at, wanted[at]);
      }
    }
    queued = 0;
  }

  /** Keeps a register out of each {@link #flush} until {@link #writeHeld}. */
  public void hold(int register) {
    held.set(register);
  }

  /** Writes the held registers, changed or not. One that was never set gets all bits on. */
  public void writeHeld() {
    for (int at = held.nextSetBit(0); at >= 0; at = held.nextSetBit(at + 1)) {
      flushed[at] = everSet[at] ? wanted[at] : UNKNOWN;
      write(at, flushed[at]);
    }
    held.clear();
  }
}
