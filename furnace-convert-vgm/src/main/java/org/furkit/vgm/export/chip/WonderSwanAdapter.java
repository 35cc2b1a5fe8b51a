package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;

/** The WonderSwan. VGM counts its ports from 0, and its wave RAM as the engine does. */
final class WonderSwanAdapter extends ChipAdapter {
  private static final int FIRST_PORT = 0x80;
  private static final int WAVE_RAM = 0x1000;
  private static final int INITIAL_RATE = 24_000;

  WonderSwanAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.WONDERSWAN, 1));
  }

  @Override
  int eventOf(int register, int value) {
    return port.eventOf(register < WAVE_RAM ? register - FIRST_PORT : register, value);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return addStream(dac.register() - FIRST_PORT, dac, BankType.UNSIGNED_8, INITIAL_RATE, time);
  }
}
