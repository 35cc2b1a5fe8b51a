package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;

/** The Lynx, with a stream for each channel. */
final class LynxAdapter extends ChipAdapter {
  private static final int INITIAL_RATE = 16_000;

  LynxAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.MIKEY, 1));
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return addStream(dac.register(), dac, BankType.MIKEY, INITIAL_RATE, time);
  }
}
