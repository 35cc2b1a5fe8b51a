package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;

/**
 * The PC Engine, whose clock VGM states as that of the sound, half the processor's. A stream names
 * its channel in the high byte of its register.
 */
final class PcEngineAdapter extends ChipAdapter {
  private static final double GAIN = 0.98;
  private static final int INITIAL_RATE = 16_000;

  PcEngineAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.HUC6280, chip.clock() / 2, GAIN));
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    int register = dac.channel() << 8 | dac.register();
    return addStream(register, dac, BankType.HUC6280, INITIAL_RATE, time);
  }
}
