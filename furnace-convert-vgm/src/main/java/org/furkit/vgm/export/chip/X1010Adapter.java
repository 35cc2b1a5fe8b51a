package org.furkit.vgm.export.chip;

import org.furkit.engine.bus.Bus;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/** The X1-010, which in VGM always sees the first banks of its ROM. */
final class X1010Adapter extends ChipAdapter {

  private static final double GAIN = 2;

  X1010Adapter(SongChip chip) {
    super(chip, chip.add(VgmChip.X1_010, GAIN), SampleMemory.X1_010);
  }

  @Override
  public void write(int time, int register, int value) {
    if (register < Bus.BANK) {
      super.write(time, register, value);
    } else if (value != register - Bus.BANK) {
      chip.context()
          .warn("VGM cannot switch its banks, so a sample outside its slot plays wrongly");
    }
  }
}
