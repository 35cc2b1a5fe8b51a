package org.furkit.vgm.file.write;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.DramWidth;
import org.furkit.vgm.file.VgmChip;
import org.furkit.vgm.file.VgmLog;

/**
 * Makes each YM2608 play its ADPCM from one kind of DRAM.
 *
 * <p>The chip counts addresses in units of 32 bytes in ROM and in DRAM eight bits wide, and of 4
 * bytes in DRAM one bit wide. A log's addresses are always in the first unit, as Furnace's are,
 * whatever memory it names.
 */
final class AdpcmRamRewriter extends EventRewriter {
  private static final int CONTROL_2 = 0x101;
  private static final int START_LOW = 0x102;
  private static final int STOP_LOW = 0x104;
  private static final int STOP_HIGH = 0x105;
  private static final int MEMORY_BITS = 0x03;
  private static final int EIGHT_BIT_DRAM = 0x02;
  private static final int SMALL_UNITS_PER_LARGE = 8;

  private final boolean oneBit;

  /** The last values of the four address registers, for the first and the second chip. */
  private final int[][] addressBytes = new int[2][4];

  AdpcmRamRewriter(VgmLog log, DramWidth ram) {
    oneBit = ram == DramWidth.ONE_BIT;
    // The chip must know its memory before it is given an address.
    for (ChipPort port : log.chips(VgmChip.YM2608)) {
      out.addWrite(port, CONTROL_2, withMemory(0));
    }
  }

  @Override
  void onWrite(ChipPort port, int register, int value) {
    boolean opna = port.chip() == VgmChip.YM2608;
    if (opna && register == CONTROL_2) {
      out.addWrite(port, register, withMemory(value));
    } else if (opna && oneBit && register >= START_LOW && register <= STOP_HIGH) {
      writeAddress(port, register, value);
    } else {
      out.addWrite(port, register, value);
    }
  }

  private int withMemory(int control) {
    return (control & ~MEMORY_BITS) | (oneBit ? 0 : EIGHT_BIT_DRAM);
  }

  /** Writes both bytes of an address, since scaling moves bits from the low into the high one. */
  private void writeAddress(ChipPort port, int register, int value) {
    int[] bytes = addressBytes[port.isSecond() ? 1 : 0];
    bytes[register - START_LOW] = value;
    int low = register & ~1;
    int address =
        (bytes[low + 1 - START_LOW] << 8 | bytes[low - START_LOW]) * SMALL_UNITS_PER_LARGE;
    if (low == STOP_LOW) {
      // The unit that the stop address names is played to its end.
      address += SMALL_UNITS_PER_LARGE - 1;
    }
    out.addWrite(port, low, address);
    out.addWrite(port, low + 1, address >> 8);
  }
}
