package org.furkit.hardware.spc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.hardware.spc700.CpuSpc700;
import org.furkit.hardware.testing.Exported;

/**
 * The SNES's sound module, with a file in it. It makes no sound, but has the timer, and is as
 * strict as the real DSP about keys, envelopes and the echo's writes to memory.
 */
final class SoundModule extends CpuSpc700 {
  static final int CLOCK = 1_024_000;
  static final int KEY_ON = 0x4C;
  static final int KEY_OFF = 0x5C;
  static final int DIRECTORY = 0x5D;
  static final int ECHO_START = 0x6D;

  private static final int FLAGS = 0x6C;
  private static final int ECHO_DELAY = 0x7D;
  private static final int CYCLES_PER_SAMPLE = 32;
  private static final int CYCLES_PER_TIMER_STEP = 128;
  private static final int WAIT_LOOP_CYCLES = 20;
  private static final byte LITTER = (byte) 0xFF;

  /** A write that reached the DSP. */
  record DspWrite(long cycle, int register, int value) {}

  final byte[] ram;
  final int[] dsp = new int[128];
  private final List<DspWrite> writes = new ArrayList<>();
  private long cycles;
  private boolean busy;
  private long lastRead = -WAIT_LOOP_CYCLES;
  private long lastWait;
  private long keyOffSince;
  private long nextCount = Long.MAX_VALUE;

  // Whatever played before has left the longest echo, and the DSP has just started a round of it.
  private int echoLength = 15 * 2048;
  private int echoOffset = 4;
  private long nextSample;
  private boolean echoCleared;

  /**
   * Loads a file as a loader on the real machine does, which litters what the DSP need not keep.
   */
  static SoundModule load(Exported spc) {
    return new SoundModule(Arrays.copyOfRange(spc.file().bytes().toArray(), 0x100, 0x10100), spc);
  }

  private SoundModule(byte[] ram, Exported spc) {
    super(ram, spc.wordAt(0x25));
    this.ram = ram;
    Arrays.setAll(dsp, register -> spc.byteAt(0x10100 + register));
    Arrays.fill(ram, 0x100, 0x200, LITTER);
    if (dsp[ECHO_START] != 0) {
      Arrays.fill(ram, dsp[ECHO_START] << 8, ram.length, LITTER);
    }
  }

  long cycles() {
    return cycles;
  }

  /** Returns the last cycle at which the player had time to spare. */
  long lastWait() {
    return lastWait;
  }

  /** Returns the cycles from one of the timer's counts to the next. */
  int timerPeriod() {
    return (ram[0xFA] & 0xFF) * CYCLES_PER_TIMER_STEP;
  }

  /** Runs until the player's port shows that it is busy with a tick, or that it is not. */
  List<DspWrite> runUntilBusy(boolean wanted) {
    long limit = cycles + 10L * CLOCK;
    writes.clear();
    while (busy != wanted) {
      int taken = step();
      cycles += taken;
      assertTrue(cycles < limit, "the player hangs");
      for (; nextSample <= cycles; nextSample += CYCLES_PER_SAMPLE) {
        echo();
      }
    }
    return List.copyOf(writes);
  }

  @Override
  protected int read(int address) {
    if (address != 0xFD) {
      return super.read(address);
    }
    if (cycles - lastRead < WAIT_LOOP_CYCLES) {
      cycles = Math.max(cycles, nextCount); // The player only waits, which need not be emulated.
      lastWait = cycles;
    }
    lastRead = cycles;
    int count = 0;
    for (; nextCount <= cycles; nextCount += timerPeriod()) {
      count++;
    }
    assertTrue(count < 16, "the timer's four bits overflow");
    return count;
  }

  @Override
  protected void write(int address, int value) {
    switch (address) {
      case 0xF1 -> {
        assertEquals(1, value, "timer 0 alone, and no boot ROM");
        nextCount = cycles + timerPeriod();
      }
      case 0xF3 -> writeDsp(ram[0xF2] & 0xFF, value);
      case 0xF4 -> busy = value != 0;
      default -> assertTrue(address < 0xF0 || address > 0xFF || address == 0xF2 || address == 0xFA);
    }
    super.write(address, value);
  }

  private void writeDsp(int register, int value) {
    if (register == KEY_OFF) {
      boolean polled = cycles - keyOffSince >= 2 * CYCLES_PER_SAMPLE;
      assertTrue(polled || (dsp[KEY_OFF] & ~value) == 0, "the DSP may miss a key off");
      keyOffSince = cycles;
    } else if (register == KEY_ON) {
      assertEquals(0, value & dsp[KEY_OFF], "a key off would end the new note");
    }
    dsp[register] = value;
    writes.add(new DspWrite(cycles, register, value));
  }

  /** The writes are litter, so that anything else that lies in their way breaks. */
  private void echo() {
    if ((dsp[FLAGS] & 0x20) == 0) {
      int start = dsp[ECHO_START] << 8;
      assertTrue(start > 0 && start + echoOffset < ram.length, "the echo leaves its buffer");
      for (int i = start; i < ram.length && !echoCleared; i++) {
        assertEquals(0, ram[i], "the echo starts with noise in it");
      }
      echoCleared = true;
      Arrays.fill(ram, start + echoOffset, start + echoOffset + 4, LITTER);
    }
    echoLength = echoOffset == 0 ? dsp[ECHO_DELAY] * 2048 : echoLength;
    echoOffset = echoOffset + 4 < echoLength ? echoOffset + 4 : 0;
  }
}
