package org.furkit.vgm.export.chip;

import org.furkit.vgm.file.VgmChip;

/** The Virtual Boy, whose registers VGM numbers by their address divided by four. */
final class VirtualBoyAdapter extends ChipAdapter {

  private static final double GAIN = 0.72;

  VirtualBoyAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.VSU, GAIN));
  }

  @Override
  int eventOf(int register, int value) {
    return port.eventOf(register >> 2, value);
  }
}
