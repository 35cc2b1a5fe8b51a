package org.furkit.vgm.file.optimize;

import java.util.Arrays;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.Events;

/**
 * Drops the steps of a Virtual Boy's wave that are replaced before any channel sounds them. Furnace
 * loads all five waves whenever one changes, those of silent channels too.
 */
final class UnheardVsuWaves {
  private static final int WAVES = 5;
  private static final int STEPS = 32;
  private static final int FIRST_CHANNEL = 0x100;
  private static final int PER_CHANNEL = 16;
  private static final int STOP_ALL = 0x160;
  private static final int KEY = 0;
  private static final int ENVELOPE = 4;
  private static final int MODE = 5;
  private static final int WAVE = 6;
  private static final int VOLUME_BITS = 0xF0;
  private static final int ENVELOPE_ON = 0x01;
  private static final int UNKNOWN = -1;
  private static final int NOWHERE = -1;

  /** For each step of each wave, the position of its last write, unless that has been heard. */
  private final int[] unheard = new int[WAVES * STEPS];

  private final int[] registers = new int[STOP_ALL];

  /** The chip takes a wave only while all channels are stopped. */
  private boolean stopped;

  private UnheardVsuWaves() {
    Arrays.fill(unheard, NOWHERE);
    Arrays.fill(registers, UNKNOWN);
  }

  static void drop(ChipPort port, Events events, boolean[] dropped) {
    UnheardVsuWaves waves = new UnheardVsuWaves();
    for (int position = 0; position < events.size(); position++) {
      if (position == events.loopPosition()) {
        waves.enterLoop(port, events);
      }
      int event = events.get(position);
      if (Events.isWait(event)) {
        waves.listen();
      } else if (Events.port(event) == port.number()) {
        waves.write(port.registerOf(event), port.valueOf(event), position, dropped);
      }
    }
  }

  /** The jump comes with other values in the registers that the loop changes. */
  private void enterLoop(ChipPort port, Events events) {
    Arrays.fill(unheard, NOWHERE);
    stopped = false;
    for (int position = events.loopPosition(); position < events.size(); position++) {
      int event = events.get(position);
      int register = Events.port(event) == port.number() ? port.registerOf(event) : STOP_ALL;
      if (register < STOP_ALL && registers[register] != port.valueOf(event)) {
        registers[register] = UNKNOWN;
      }
    }
    for (int first = FIRST_CHANNEL; first < STOP_ALL; first += PER_CHANNEL) {
      doubtVolumeOfRunningEnvelope(first);
    }
  }

  private void doubtVolumeOfRunningEnvelope(int firstRegister) {
    if ((registers[firstRegister + MODE] & ENVELOPE_ON) != 0) {
      registers[firstRegister + ENVELOPE] = UNKNOWN;
    }
  }

  private void write(int register, int value, int position, boolean[] dropped) {
    if (register < unheard.length && stopped && !dropped[position]) {
      if (unheard[register] != NOWHERE) {
        dropped[unheard[register]] = true;
      }
      unheard[register] = position;
    } else if (register == STOP_ALL) {
      stopped |= (value & 1) != 0;
    } else if (register >= FIRST_CHANNEL && register < STOP_ALL) {
      registers[register] = value;
      stopped &= register % PER_CHANNEL != KEY;
      doubtVolumeOfRunningEnvelope(register - register % PER_CHANNEL);
    }
  }

  private void listen() {
    for (int channel = 0; channel < WAVES; channel++) {
      int first = FIRST_CHANNEL + PER_CHANNEL * channel;
      int wave = registers[first + WAVE];
      if ((registers[first + ENVELOPE] & VOLUME_BITS) == 0) {
        continue;
      }
      if (wave >= 0 && wave < WAVES) {
        Arrays.fill(unheard, wave * STEPS, (wave + 1) * STEPS, NOWHERE);
      } else {
        Arrays.fill(unheard, NOWHERE);
      }
    }
  }
}
