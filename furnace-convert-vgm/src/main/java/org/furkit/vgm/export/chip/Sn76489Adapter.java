package org.furkit.vgm.export.chip;

import org.furkit.core.chip.PsgChips;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.VgmChip;
import org.jspecify.annotations.Nullable;

/** The SN76489, and the T6W28, which VGM states as a pair of them. */
final class Sn76489Adapter extends ChipAdapter {
  private static final double GAIN = 4;
  private static final double T6W28_GAIN = 2;

  // The header's noise feedback taps, shift register width and flags.
  private static final int SEGA_NOISE = 0x0009 | 16 << 16;
  private static final int TI_NOISE = 0x0003 | 15 << 16;
  private static final int LONG_TI_NOISE = 0x000C | 17 << 16;
  private static final int NCR_NOISE = 0x0022 | 16 << 16 | 0x10 << 24;
  private static final int PERIOD_0_IS_LONGEST = 0x01 << 24;

  /** The chips in the order of the {@code chipType} flag. */
  enum Model {
    SEGA(SEGA_NOISE),
    SN76489(TI_NOISE),
    SN76489_WITH_ATARI_NOISE(TI_NOISE),
    GAME_GEAR(SEGA_NOISE),
    SN76489A(LONG_TI_NOISE),
    SN76496(LONG_TI_NOISE),
    NCR8496(NCR_NOISE),
    TANDY_PSSJ(NCR_NOISE),
    SN94624(TI_NOISE),
    SN76494(LONG_TI_NOISE);

    private final int noise;

    Model(int noise) {
      this.noise = noise;
    }

    static Model of(SongChip chip) {
      return chip.context().choice(PsgChips.SN_MODEL, values());
    }

    int settings() {
      return noise == SEGA_NOISE ? noise : noise | PERIOD_0_IS_LONGEST;
    }

    /** Furnace's export takes all later models for Sega's. */
    int furnacesSettings() {
      return this == SN76489 || this == SN76489_WITH_ATARI_NOISE ? TI_NOISE : SEGA_NOISE;
    }

    /**
     * The TI-99/4A's chips lack the divider by 8. The header has a flag for that, but a faster
     * clock works in every player and version, and beside a chip that has the divider.
     */
    int clockFactor() {
      return this == SN94624 || this == SN76494 ? 8 : 1;
    }
  }

  private final @Nullable ChipPort secondPort;

  private Sn76489Adapter(SongChip chip, ChipPort port, @Nullable ChipPort secondPort) {
    super(chip, port);
    this.secondPort = secondPort;
  }

  static ChipAdapter sn76489(SongChip chip) {
    Model model = Model.of(chip);
    ChipPort port = chip.add(VgmChip.SN76489, chip.clock() * model.clockFactor(), GAIN);
    port.setSettings(model.settings());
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
