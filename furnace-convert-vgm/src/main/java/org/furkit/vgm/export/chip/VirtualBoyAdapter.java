package org.furkit.vgm.export.chip;

import org.furkit.vgm.file.VgmChip;

/** The Virtual Boy, whose registers VGM numbers by their address divided by four. */
final class VirtualBoyAdapter extends ChipAdapter {
  private static final double GAIN = 0.72;
  private static final int WAVES_END = 0x280;
  private static final int FIRST_CHANNEL = 0x400;
  private static final int CHANNEL_SIZE = 0x40;
  private static final int STOP_ALL = 0x580;
  private static final int PLAY = 0x80;

  /** The waveforms that the real chip holds, by address. It takes none while a channel is on. */
  private final byte[] waves = new byte[WAVES_END];

  private int channelsOn;
  private boolean warned;

  VirtualBoyAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.VSU, GAIN));
  }

  @Override
  int eventOf(int register, int value) {
    return port.eventOf(register >> 2, value);
  }

  @Override
  public void write(int time, int register, int value) {
    super.write(time, register, value);
    if (register < WAVES_END) {
      checkWave(register, value);
    } else if (register == STOP_ALL) {
      channelsOn = 0;
    } else if (register >= FIRST_CHANNEL && register % CHANNEL_SIZE == 0) {
      int bit = 1 << ((register - FIRST_CHANNEL) / CHANNEL_SIZE);
      channelsOn = (value & PLAY) == 0 ? channelsOn & ~bit : channelsOn | bit;
    }
  }

  @Override
  public void writeAll(int register, int stride, int[] values, int count) {
    super.writeAll(register, stride, values, count);
    for (int i = 0; !warned && i < count && register + i * stride < WAVES_END; i++) {
      checkWave(register + i * stride, values[i]);
    }
  }

  private void checkWave(int address, int value) {
    if (channelsOn == 0) {
      waves[address] = (byte) value;
    } else if (waves[address] != (byte) value && !warned) {
      warned = true;
      chip.context()
          .warn(
              "waves change while they play (the chip's flag screwThis), which the real chip and libvgm ignore");
    }
  }
}
