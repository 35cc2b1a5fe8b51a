package org.furkit.hardware.sid;

import org.furkit.hardware.mos6502.Host;
import org.furkit.hardware.program.Linker;

/** RAM, and a timer that leaves the player only its budget of each period. */
final class C64Memory extends Host {
  private static final int TIMER_LOW = 0xDC04;
  private static final int TIMER_HIGH = 0xDC05;

  private final byte[] ram;
  private long timeUp;

  C64Memory(byte[] ram) {
    this.ram = ram;
  }

  @Override
  protected void beforeTick() {
    int latch = (ram[TIMER_HIGH] & 0xFF) << 8 | (ram[TIMER_LOW] & 0xFF);
    timeUp = cycles() + Linker.budget(latch + 1);
  }

  @Override
  public int read(int address) {
    return address == TIMER_HIGH ? (int) Math.max(0, timeUp - cycles()) >> 8 : ram[address] & 0xFF;
  }

  @Override
  public void write(int address, int value) {
    ram[address] = (byte) value;
  }
}
