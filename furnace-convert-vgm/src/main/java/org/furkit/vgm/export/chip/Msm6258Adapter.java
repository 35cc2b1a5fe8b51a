package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;

/** The MSM6258, whose stream has two frames in each byte. */
final class Msm6258Adapter extends ChipAdapter {
  private static final double GAIN = 0.65;
  private static final int TWELVE_BIT_OUTPUT = 0x08;
  private static final int DIVIDE_BY_512 = 2;

  Msm6258Adapter(SongChip chip) {
    super(chip, chip.add(VgmChip.MSM6258, GAIN));
    port.setSettings(TWELVE_BIT_OUTPUT | DIVIDE_BY_512);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return addStream(dac.register(), dac, BankType.MSM6258, 0, time);
  }
}
