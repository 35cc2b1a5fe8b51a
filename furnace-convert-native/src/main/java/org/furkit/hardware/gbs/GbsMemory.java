package org.furkit.hardware.gbs;

import org.furkit.hardware.sm83.CpuSm83;

/** As much of a Game Boy as it takes to count the player's cycles: a ROM in banks, and RAM. */
final class GbsMemory implements CpuSm83.Bus {
  static final int BANK_SIZE = 0x4000;
  static final int BANKS = 256;

  /** A write here chooses the bank that follows bank 0. */
  static final int ROM_BANK = 0x2000;

  static final int WORK_RAM = 0xC000;
  static final int STACK = 0xE000;

  /** The page of the sound chip and of high RAM. */
  static final int HIGH_PAGE = 0xFF00;

  private final byte[] rom;
  private final byte[] ram = new byte[0x10000];
  private int bank = 1;

  GbsMemory(byte[] rom) {
    this.rom = rom;
  }

  @Override
  public int read(int address) {
    if (address == Apu.POWER) {
      return Apu.ALL_PLAYING;
    }
    if (address >= 2 * BANK_SIZE) {
      return ram[address] & 0xFF;
    }
    return rom[address < BANK_SIZE ? address : (bank - 1) * BANK_SIZE + address] & 0xFF;
  }

  @Override
  public void write(int address, int value) {
    if (address == ROM_BANK) {
      bank = value;
    } else {
      ram[address] = (byte) value;
    }
  }
}
