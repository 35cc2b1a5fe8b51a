package org.furkit.hardware.sid;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.furkit.core.model.Bytes;
import org.furkit.core.model.ChipType;
import org.furkit.hardware.HardwareFormat;
import org.furkit.hardware.mos6502.Machine6502;
import org.furkit.hardware.testing.Exported;

/** A C64 with its ROMs, its SIDs and one timer. Of the KERNAL it has only the printing routine. */
final class Commodore64 extends Machine6502 {
  private static final int HEADER_SIZE = 0x7C;
  private static final int MEMORY_MAP = 1;
  private static final int STANDARD_MAP = 0x37;
  private static final int PRINT = 0xFFD2;
  private static final int STORE_ABSOLUTE = 0x8D;
  private static final int RETURN = 0x60;

  /** Where the stand-in for the printing routine stores each character. */
  private static final int SCREEN = 0x0400;

  private final Exported file;
  private final boolean program;
  private final byte[] ram = new byte[0x10000];
  private final int loadStart;
  private final int loadEnd;
  private final StringBuilder printed = new StringBuilder();
  private int latch;
  private long timeUp;
  private long underflow = Long.MAX_VALUE;

  Commodore64(Exported file) {
    super(bigEndian(file, 0x0A), bigEndian(file, 0x0C));
    this.file = file;
    program = file.format() == HardwareFormat.PRG;
    int start = program ? 0 : HEADER_SIZE;
    Bytes bytes = file.file().bytes();
    loadStart = file.wordAt(start);
    loadEnd = loadStart + bytes.size() - start - 2;
    Arrays.fill(ram, (byte) 0xA5);
    bytes.copyTo(start + 2, ram, loadStart, loadEnd - loadStart);
    ram[MEMORY_MAP] = STANDARD_MAP;
  }

  static int bigEndian(Exported file, int offset) {
    return file.byteAt(offset) << 8 | file.byteAt(offset + 1);
  }

  int loadEnd() {
    return loadEnd;
  }

  /** Runs machine code from an address, for so many cycles, and returns what it has printed. */
  String run(int address, int cycles) {
    cpu.jump(address);
    while (cpu.cycles() < cycles) {
      cpu.step();
    }
    return printed.toString();
  }

  @Override
  protected double period() {
    assertTrue(ram[MEMORY_MAP] == STANDARD_MAP, "the host has its ROMs back");
    // The video chip and the host are taken to steal a tenth of the time.
    timeUp = cpu.cycles() + (latch + 1) * 9 / 10;
    return (latch + 1.0) / clock(ChipType.C64_6581);
  }

  @Override
  public double jitter() {
    return 0;
  }

  @Override
  public int clock(ChipType type) {
    return (file.byteAt(0x77) >> 2 & 3) == 1 ? 985_248 : 1_022_727;
  }

  @Override
  public int read(int address) {
    if (address >= PRINT && address <= PRINT + 3 && (ram[MEMORY_MAP] & 2) != 0) {
      return List.of(STORE_ABSOLUTE, SCREEN & 0xFF, SCREEN >> 8, RETURN).get(address - PRINT);
    }
    if (address == 0xDC05) {
      return (int) Math.max(0, (program ? underflow : timeUp) - cpu.cycles()) >> 8 & 0xFF;
    }
    if (address == 0xDC0D) {
      boolean due = cpu.cycles() >= underflow;
      underflow += due ? latch + 1 : 0;
      return due ? 1 : 0;
    }
    boolean hidden =
        switch (address >> 12) {
          case 0xA, 0xB -> (ram[MEMORY_MAP] & 3) == 3;
          case 0xD -> true;
          case 0xE, 0xF -> (ram[MEMORY_MAP] & 2) != 0;
          default -> false;
        };
    assertFalse(hidden, "the player reads ROM or I/O");
    return ram[address] & 0xFF;
  }

  @Override
  protected void store(int address, int value) {
    switch (address) {
      case SCREEN -> printed.append((char) value);
      case 0xDC04 -> latch = (latch & 0xFF00) | value;
      case 0xDC05 -> latch = value << 8 | (latch & 0xFF);
      case 0xDC0E -> underflow = value == 0x11 ? cpu.cycles() + latch + 1 : Long.MAX_VALUE;
      default -> {
        if (address >> 12 == 0xD) {
          storeInSid(address, value);
        } else {
          boolean own = address < 0x200 || (address >= loadStart && (program || address < loadEnd));
          assertTrue(own, "the player writes to memory that is not its own");
          ram[address] = (byte) value;
        }
      }
    }
  }

  private void storeInSid(int address, int value) {
    int base = address & ~0x1F;
    int sid = base == 0xD400 ? 0 : base == 0xD000 + 16 * file.byteAt(0x7A) ? 1 : 2;
    assertTrue(sid < 2 || base == 0xD000 + 16 * file.byteAt(0x7B), "no SID is at " + address);
    heard(file.chips().get(sid), address - base, value);
  }

  @Override
  public String sequenceOf(Write write) {
    boolean envelope = write.register() < 0x15 && write.register() % 7 >= 4;
    return envelope ? write.chip() + " voice " + write.register() / 7 : "";
  }
}
