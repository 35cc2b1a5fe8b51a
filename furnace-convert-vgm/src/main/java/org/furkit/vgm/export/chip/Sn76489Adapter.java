package org.furkit.vgm.export.chip;

import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.VgmChip;
import org.jspecify.annotations.Nullable;

/** The SN76489, and the T6W28, which VGM states as a pair of them. */
final class Sn76489Adapter extends ChipAdapter {

  private static final double GAIN = 4;
  private static final double T6W28_GAIN = 2;

  /** The header's noise feedback taps and shift register width, for Sega's chips and for TI's. */
  private static final int SEGA_NOISE = 0x0009 | 16 << 16;

  private static final int TI_NOISE = 0x0003 | 15 << 16;

  /** Values of the {@code chipType} flag. */
  private static final int TI_MODEL = 1;

  private static final int TI_MODEL_WITH_ATARI_NOISE = 2;

  private final @Nullable ChipPort secondPort;

  private Sn76489Adapter(SongChip chip, ChipPort port, @Nullable ChipPort secondPort) {
    super(chip, port);
    this.secondPort = secondPort;
  }

  static ChipAdapter sn76489(SongChip chip) {
    ChipPort port = chip.add(VgmChip.SN76489, GAIN);
    int model = chip.flags().getInt("chipType", 0);
    port.setSettings(
        model == TI_MODEL || model == TI_MODEL_WITH_ATARI_NOISE ? TI_NOISE : SEGA_NOISE);
    return new Sn76489Adapter(chip, port, null);
  }

  static ChipAdapter t6w28(SongChip chip) {
    if (!chip.others(VgmChip.SN76489).isEmpty()) {
      throw new NoRoomException("in VGM it takes the places of both SN76489");
    }
    ChipPort first = chip.add(VgmChip.SN76489, T6W28_GAIN);
    first.useVariant();
    first.setSettings(TI_NOISE);
    return new Sn76489Adapter(chip, first, chip.addUnlisted(VgmChip.SN76489, chip.clock()));
  }

  @Override
  int eventOf(int register, int value) {
    return register > 0 && secondPort != null
        ? secondPort.eventOf(0, value)
        : port.eventOf(register, value);
  }
}
