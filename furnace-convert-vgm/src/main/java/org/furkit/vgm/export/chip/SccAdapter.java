package org.furkit.vgm.export.chip;

import org.furkit.core.model.ChipType;
import org.furkit.vgm.file.VgmChip;

/** The SCC and SCC+, which have a port in VGM for each kind of register. */
final class SccAdapter extends ChipAdapter {
  private static final int SHARED_WAVES_SIZE = 0x80;
  private static final int PLUS_WAVES_SIZE = 0xA0;

  /** Places among the registers that follow the waveforms. */
  private static final int VOLUMES = 0x0A;

  private static final int KEYS = 0x0F;
  private static final int PERIODS_PORT = 0x100;
  private static final int VOLUMES_PORT = 0x200;
  private static final int KEYS_PORT = 0x300;
  private static final int PLUS_WAVES_PORT = 0x400;

  private final int wavesSize;

  SccAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.SCC, 1));
    boolean plus = chip.type() == ChipType.SCC_PLUS;
    wavesSize = plus ? PLUS_WAVES_SIZE : SHARED_WAVES_SIZE;
    if (plus) {
      port.useVariant();
    }
  }

  @Override
  int eventOf(int register, int value) {
    if (register < wavesSize) {
      return port.eventOf(
          register < SHARED_WAVES_SIZE ? register : PLUS_WAVES_PORT + register, value);
    }
    int control = register - wavesSize;
    if (control < VOLUMES) {
      return port.eventOf(PERIODS_PORT + control, value);
    }
    return port.eventOf(control == KEYS ? KEYS_PORT : VOLUMES_PORT + control - VOLUMES, value);
  }
}
