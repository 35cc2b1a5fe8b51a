package org.furkit.vgm.export.chip;

import org.furkit.engine.bus.Bus;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/**
 * The X1-010. VGM cannot switch its banks, so a sample is played from where it lies in the ROM, and
 * not through the slot that the driver chose for it.
 */
class X1010Adapter extends ChipAdapter {
  private static final double GAIN = 2;
  private static final int SLOTS = 8;
  private static final int PAGES_PER_BANK = 32;
  private static final int REGISTERS_PER_CHANNEL = 8;
  private static final int FIRST_PAGE = 4;

  /** This one counts back from the top of the memory. */
  private static final int END_PAGE = 5;

  /** What must be added to the pages of the sample that is being started. */
  private int pageShift;

  X1010Adapter(SongChip chip) {
    super(chip, chip.add(VgmChip.X1_010, GAIN), SampleMemory.X1_010);
  }

  /** Whether a sample in a bank can be played, when the driver shows that bank in a slot. */
  boolean reaches(int bank, int slot) {
    return bank < SLOTS;
  }

  @Override
  public final void write(int time, int register, int value) {
    if (register >= Bus.BANK) {
      showBank(value, register - Bus.BANK);
    } else if (register % REGISTERS_PER_CHANNEL == FIRST_PAGE) {
      super.write(time, register, value + pageShift);
    } else if (register % REGISTERS_PER_CHANNEL == END_PAGE) {
      super.write(time, register, value - pageShift);
      pageShift = 0;
    } else {
      super.write(time, register, value);
    }
  }

  private void showBank(int bank, int slot) {
    if (reaches(bank, slot)) {
      pageShift = (bank - slot) * PAGES_PER_BANK;
    } else {
      chip.context().warn("VGM cannot switch its banks, so a sample out of reach plays wrongly");
    }
  }
}
