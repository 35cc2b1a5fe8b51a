package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.VgmChip;

/**
 * The Lynx, with a stream for each channel.
 *
 * <p>For a sample, Furnace leaves the channel's timer on with a period of 0, which halts it in
 * Furnace's emulator. In libvgm it runs, and overwrites each byte of the sample at once. So here
 * the timer is switched off for as long as its period is 0.
 */
class LynxAdapter extends ChipAdapter {
  private static final int INITIAL_RATE = 16_000;
  private static final int FIRST_CHANNEL = 0x20;
  private static final int CHANNELS = 4;
  private static final int PER_CHANNEL = 8;
  private static final int PERIOD = 4;
  private static final int CONTROL = 5;
  private static final int COUNTING = 0x08;

  private final int[] controls = new int[CHANNELS];
  private final boolean[] halted = new boolean[CHANNELS];

  LynxAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.MIKEY, 1));
  }

  /** Whether a timer with this period is to be switched off. */
  boolean halts(int period) {
    return period == 0;
  }

  @Override
  public final void write(int time, int register, int value) {
    int channel = Math.floorDiv(register - FIRST_CHANNEL, PER_CHANNEL);
    boolean ofChannel = channel >= 0 && channel < CHANNELS;
    if (ofChannel && register % PER_CHANNEL == CONTROL) {
      controls[channel] = value;
      writeControl(time, channel);
      return;
    }
    super.write(time, register, value);
    if (ofChannel && register % PER_CHANNEL == PERIOD && halted[channel] != halts(value)) {
      halted[channel] = halts(value);
      writeControl(time, channel);
    }
  }

  private void writeControl(int time, int channel) {
    int control = halted[channel] ? controls[channel] & ~COUNTING : controls[channel];
    super.write(time, FIRST_CHANNEL + channel * PER_CHANNEL + CONTROL, control);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return addStream(dac.register(), dac, BankType.MIKEY, INITIAL_RATE, time);
  }
}
