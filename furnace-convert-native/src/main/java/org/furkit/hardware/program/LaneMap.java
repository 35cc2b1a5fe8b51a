package org.furkit.hardware.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Recording;

/** Divides one chip's registers into lanes. The player serves them in the order of the calls. */
public final class LaneMap {
  private final int base;
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Integer> registers = new ArrayList<>();
  private final Map<Integer, Lane> laneOfRegister = new HashMap<>();
  private final Set<Integer> absent = new HashSet<>();

  /** Starts a map for a chip whose register 0 is at the player's address {@code base}. */
  public LaneMap(int base) {
    this.base = base;
  }

  /** Returns the registers from {@code first} to {@code last}. */
  public static int[] range(int first, int last) {
    return IntStream.rangeClosed(first, last).toArray();
  }

  /** Adds a register that only holds a value. */
  public void value(String name, int register) {
    add(name, Lane.Kind.BYTE, register);
  }

  /** Adds two registers that only hold a value, the low byte first. */
  public void word(String name, int low) {
    add(name, Lane.Kind.WORD, low, low + 1);
  }

  /** Adds a word that often sweeps, for a player that has ramps. */
  public void sweep(String name, int low) {
    add(name, Lane.Kind.SWEEP, low, low + 1);
  }

  /** Adds registers whose every write counts, the lowest first. */
  public void ordered(String name, int... members) {
    add(name, Lane.Kind.ORDERED, members);
  }

  /** Adds memory, the lowest address first. */
  public void table(String name, int... members) {
    add(name, Lane.Kind.TABLE, members);
  }

  /** Adds registers that only hold values and seldom change, the lowest first. */
  public void memory(String name, int... members) {
    add(name, Lane.Kind.MEMORY, members);
  }

  /** Names registers that the driver writes, but that this variant of the chip lacks. */
  public void absent(int... members) {
    IntStream.of(members).forEach(absent::add);
  }

  public List<Lane> lanes() {
    return List.copyOf(lanes);
  }

  /** Records a write in the open tick. */
  public void write(Recording recording, int register, int value) {
    Lane lane = laneOfRegister.get(register);
    if (lane != null) {
      recording.write(lane, base + register - lane.address(), value);
    } else if (!absent.contains(register)) {
      throw new IllegalStateException("no lane has register " + Integer.toHexString(register));
    }
  }

  /** Records a write of 0 to every register. */
  public void clear(Recording recording) {
    for (int register : registers) {
      write(recording, register, 0);
    }
  }

  private void add(String name, Lane.Kind kind, int... members) {
    Lane lane = new Lane(name, base + members[0], kind);
    lanes.add(lane);
    for (int register : members) {
      registers.add(register);
      laneOfRegister.put(register, lane);
    }
  }
}
