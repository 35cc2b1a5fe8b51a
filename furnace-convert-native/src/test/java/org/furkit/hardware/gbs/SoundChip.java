package org.furkit.hardware.gbs;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.hardware.testing.Machine.Write;

/**
 * Collects the writes to a Game Boy's sound chip, and fails at one that a real chip would spoil.
 */
final class SoundChip {
  private static final int FIRST = 0xFF10;
  private static final int WAVE_DAC = 0xFF1A;
  private static final int POWER = 0xFF26;
  private static final int WAVE_RAM = 0xFF30;
  private static final int END = 0xFF40;
  private static final int WAVE = 2;
  private static final int TOP_BIT = 0x80;

  private final boolean real;
  private final List<Write> writes = new ArrayList<>();
  private final int[] registers = new int[END - FIRST];
  private final boolean[] playing = new boolean[4];
  private boolean powered;
  private int waveStopped;
  private int waveGap;

  private SoundChip(boolean real) {
    this.real = real;
  }

  static SoundChip real() {
    return new SoundChip(true);
  }

  /** As in libgme: an envelope of volume 0 stops its channel, and registers read as written. */
  static SoundChip withoutZombieMode() {
    return new SoundChip(false);
  }

  static boolean has(int address) {
    return address >= FIRST && address < END;
  }

  /** Returns what has reached the chip since the last time, or since its power came back. */
  List<Write> takeWrites() {
    List<Write> taken = List.copyOf(writes);
    writes.clear();
    return taken;
  }

  /** Returns the cycles for which the wave channel was off before its latest trigger. */
  int waveGap() {
    return waveGap;
  }

  int read(int address) {
    if (address != POWER) {
      return real ? 0xFF : registers[address - FIRST];
    }
    int status = powered ? 0xF0 : 0x70;
    for (int channel = 0; channel < playing.length; channel++) {
      status |= playing[channel] ? 1 << channel : 0;
    }
    return status;
  }

  void write(int address, int value, int cycle) {
    assertTrue(powered || address == POWER, "without power, the chip ignores a write");
    writes.add(new Write(0, address, value));
    registers[address - FIRST] = value;
    if (address == POWER) {
      power(value >= TOP_BIT);
    } else if (address >= WAVE_RAM) {
      assertFalse(playing[WAVE], "wave RAM is written while its channel plays");
    } else if (address < FIRST + 5 * playing.length) {
      writeChannel((address - FIRST) / 5, address, value, cycle);
    }
  }

  private void power(boolean on) {
    powered = on;
    if (!on) {
      writes.clear();
      Arrays.fill(playing, false);
      Arrays.fill(registers, 0);
    }
  }

  private void writeChannel(int channel, int address, int value, int cycle) {
    int envelope = FIRST + 5 * channel + 2;
    boolean dacOn =
        channel == WAVE ? registers[WAVE_DAC - FIRST] >= TOP_BIT : registers[envelope - FIRST] >= 8;
    if (address == WAVE_DAC && playing[WAVE] && !dacOn) {
      waveStopped = cycle;
    }
    if (address == envelope + 2 && value >= TOP_BIT) {
      if (channel == WAVE) {
        assertFalse(playing[WAVE], "a trigger while it plays may spoil the waveform");
        waveGap = cycle - waveStopped;
      }
      playing[channel] = true;
    }
    boolean cut = !real && channel != WAVE && address == envelope && value < 0x10;
    playing[channel] &= dacOn && !cut;
  }
}
