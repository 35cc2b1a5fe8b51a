package org.furkit.hardware.gbs;

import java.util.ArrayList;
import java.util.List;
import org.furkit.hardware.pack.Lane;
import org.furkit.hardware.pack.Recording;

/**
 * Sorts one channel's writes into three lanes, without changing their order. Every write counts on
 * this chip: it may reload a counter, undo the sweep, or move the volume.
 *
 * <p>The pitch has the middle lane, since it repeats at other times than the rest. What precedes it
 * in a tick goes in the first lane, and what follows it in the last.
 */
final class ChannelLanes {
  /**
   * An envelope's address plus this is a register of the player's. It takes a number of steps off
   * the volume, as {@link #STEP_DOWN} does for one.
   */
  static final int LOWER_VOLUME = 0xC0;

  /** The writes to a running envelope that lower its volume by one, known as zombie mode. */
  private static final int[] STEP_DOWN = {0x09, 0x11, Apu.HOLD};

  private static final int MAX_STEPS = 255;

  private record Write(int register, int value) {}

  private final boolean hasEnvelope;
  private final int envelope;
  private final int control;
  private final Lane before;
  private final Lane pitch;
  private final Lane after;
  private final List<Write> tick = new ArrayList<>();

  ChannelLanes(int channel, String name) {
    int first = Apu.first(channel);
    hasEnvelope = channel != Apu.WAVE;
    envelope = first + Apu.ENVELOPE;
    control = first + Apu.CONTROL;
    before = new Lane(name, first, Lane.Kind.ORDERED);
    pitch = new Lane(name, first + Apu.FREQUENCY, Lane.Kind.ORDERED);
    after = new Lane(name, envelope, Lane.Kind.ORDERED);
  }

  List<Lane> lanes() {
    return List.of(before, pitch, after);
  }

  /** Holds a write until {@link #endTick}. */
  void add(int register, int value) {
    tick.add(new Write(register, value));
  }

  /** Adds the writes that end a note. They leave the DAC on, since turning it off would click. */
  void addSilence() {
    if (hasEnvelope) {
      add(envelope, Apu.HOLD);
      add(control, Apu.TRIGGER);
    } else {
      add(envelope, 0);
    }
  }

  /** Records the writes that are held. */
  void endTick(Recording recording) {
    Lane lane = before;
    int next = 0;
    while (next < tick.size()) {
      Write write = tick.get(next);
      boolean movesVolume = movesVolume(next);
      lane = movesVolume ? after : laneAfter(lane, write.register());
      write(recording, lane, write.register(), write.value());
      next++;
      if (movesVolume) {
        next = lowerVolume(recording, next);
      }
    }
    tick.clear();
  }

  private Lane laneAfter(Lane lane, int register) {
    boolean isPitch = register == pitch.address() || register == control;
    if (lane.equals(before)) {
      return isPitch ? pitch : before;
    }
    return lane.equals(pitch) && isPitch ? pitch : after;
  }

  /** A move of the volume starts with a write of the new one, which no trigger follows. */
  private boolean movesVolume(int index) {
    Write write = tick.get(index);
    return hasEnvelope
        && write.register() == envelope
        && (write.value() & 0x0F) == Apu.HOLD
        && tick.subList(index, tick.size()).stream().noneMatch(this::triggers);
  }

  private boolean triggers(Write write) {
    return write.register() == control && (write.value() & Apu.TRIGGER) != 0;
  }

  /** Records the steps from an index on as their number, even if 0, and returns where they end. */
  private int lowerVolume(Recording recording, int from) {
    int steps = 0;
    while (steps < MAX_STEPS && stepsDown(from + steps * STEP_DOWN.length)) {
      steps++;
    }
    write(recording, after, envelope + LOWER_VOLUME, steps);
    return from + steps * STEP_DOWN.length;
  }

  private boolean stepsDown(int index) {
    for (int i = 0; i < STEP_DOWN.length; i++) {
      if (index + i >= tick.size()
          || !tick.get(index + i).equals(new Write(envelope, STEP_DOWN[i]))) {
        return false;
      }
    }
    return true;
  }

  /** The player's addresses wrap round in their page, so a lane reaches the registers below it. */
  private static void write(Recording recording, Lane lane, int register, int value) {
    recording.write(lane, (register - lane.address()) & Lane.MAX_OFFSET, value);
  }
}
