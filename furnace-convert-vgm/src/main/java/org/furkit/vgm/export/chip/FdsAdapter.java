package org.furkit.vgm.export.chip;

/** The Famicom Disk System, which VGM counts as a part of the NES. */
final class FdsAdapter extends ChipAdapter {
  private static final int IO_ENABLE = 0x4023;
  private static final int IO_ENABLE_IN_VGM = 0x3F;
  private static final int WAVE = 0x4040;
  private static final int WAVE_IN_VGM = 0x40;
  private static final int CONTROLS = 0x4080;
  private static final int CONTROLS_IN_VGM = 0x20;

  FdsAdapter(SongChip chip) {
    super(chip, NesAdapter.console(chip));
    port.useVariant();
  }

  @Override
  int eventOf(int register, int value) {
    if (register == IO_ENABLE) {
      return port.eventOf(IO_ENABLE_IN_VGM, value);
    }
    int shift = register < CONTROLS ? WAVE_IN_VGM - WAVE : CONTROLS_IN_VGM - CONTROLS;
    return port.eventOf(register + shift, value);
  }
}
