package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
import org.furkit.vgm.file.VgmChip;
import org.jspecify.annotations.Nullable;

/** The YM2612. It has one stream, which DualPCM's two channels must share. */
final class Ym2612Adapter extends ChipAdapter {

  private static final double GAIN = 1.6;
  private static final int INITIAL_RATE = 32_000;

  private @Nullable SampleStream stream;

  Ym2612Adapter(SongChip chip) {
    super(chip, chip.add(VgmChip.YM2612, GAIN));
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    if (stream == null) {
      stream = port.isSecond() ? misaimed(dac) : addStream(port, dac, time);
    }
    return stream;
  }

  /** Furnace aims a second chip's stream at the first. DualPCM has a warning of its own. */
  private SampleStream misaimed(DacPort dac) {
    SampleStream toFirst = addStream(firstOfKind(), dac, () -> 0);
    boolean dualPcm =
        chip.type() == ChipType.YM2612_DUALPCM || chip.type() == ChipType.YM2612_DUALPCM_EXT;
    return dualPcm
        ? toFirst
        : new WatchedStream(toFirst, sample -> needsRendering("samples on a second YM2612"));
  }

  private SampleStream addStream(ChipPort target, DacPort dac, IntSupplier time) {
    return addStream(target, dac.register(), dac, BankType.UNSIGNED_8, INITIAL_RATE, time);
  }
}
