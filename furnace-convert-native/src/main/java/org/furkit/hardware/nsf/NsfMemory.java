package org.furkit.hardware.nsf;

import org.furkit.core.model.Bytes;
import org.furkit.hardware.mos6502.Host;

/** The memory that an NSF file's code sees: the console's RAM, and the file's banks. */
final class NsfMemory extends Host {
  static final int RAM_SIZE = 0x800;

  private final Bytes file;
  private final byte[] ram = new byte[RAM_SIZE];
  private final int[] banks = new int[Banks.SLOTS];

  /** Where in the file bank 0 would start, were its unused start not left out. */
  private final int origin;

  NsfMemory(Bytes file) {
    this.file = file;
    int load =
        file.getUnsigned(NsfHeader.LOAD_ADDRESS)
            | file.getUnsigned(NsfHeader.LOAD_ADDRESS + 1) << 8;
    origin = NsfHeader.SIZE - load % Banks.SIZE;
    for (int slot = 0; slot < banks.length; slot++) {
      banks[slot] = file.getUnsigned(NsfHeader.FIRST_BANKS + slot);
    }
  }

  @Override
  public int read(int address) {
    if (address < Banks.START) {
      return ram[address] & 0xFF;
    }
    int bank = banks[(address - Banks.START) / Banks.SIZE];
    return file.getUnsigned(origin + bank * Banks.SIZE + address % Banks.SIZE);
  }

  @Override
  public void write(int address, int value) {
    if (address < RAM_SIZE) {
      ram[address] = (byte) value;
    } else if (address >= Banks.REGISTERS && address < Banks.REGISTERS + Banks.SLOTS) {
      banks[address - Banks.REGISTERS] = value;
    }
  }
}
