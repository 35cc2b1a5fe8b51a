package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;
import org.jspecify.annotations.Nullable;

/** The YM2612. It has one stream, which DualPCM's two channels must share. */
final class Ym2612Adapter extends ChipAdapter {
  private static final double GAIN = 1.6;
  private static final int INITIAL_RATE = 32_000;

  private static final int DAC_SWITCH = 0x2B;

  private @Nullable SampleStream stream;
  private int dacSwitch;

  Ym2612Adapter(SongChip chip) {
    super(chip, chip.add(VgmChip.YM2612, GAIN));
  }

  @Override
  public void write(int time, int register, int value) {
    super.write(time, register, value);
    if (register == DAC_SWITCH) {
      dacSwitch = value;
    }
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    if (stream == null) {
      SampleStream samples =
          rendersPcm()
              ? SampleStream.NONE
              : addStream(dac.register(), dac, BankType.UNSIGNED_8, INITIAL_RATE, time);
      stream =
          chip.style().restatesDacSwitch()
              ? new WatchedStream(samples, sample -> restateSwitch(time))
              : samples;
    }
    return stream;
  }

  /**
   * The driver switches the DAC on only once. But a song that resets its chips as it loops switches
   * it off at the file's end, and the notes that the jump leads to must bring it back.
   */
  private void restateSwitch(IntSupplier time) {
    if (dacSwitch != 0 && !chip.context().isSeeking()) {
      super.write(time.getAsInt(), DAC_SWITCH, dacSwitch);
    }
  }
}
