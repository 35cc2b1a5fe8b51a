package org.furkit.vgm.export.chip;

import java.util.function.IntSupplier;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.VgmChip;

/** The stand-alone chips of the AY family, which all take one place in VGM's header. */
final class AyAdapter extends ChipAdapter {

  private static final int AY8910 = 0x00;
  private static final int AY8930 = 0x03;
  private static final int AY8914 = 0x04;
  private static final int YM2149 = 0x10;
  private static final int LEGACY_OUTPUT = 0x01;
  private static final int SINGLE_OUTPUT = 0x02;
  private static final int HALF_CLOCK = 0x10;
  private static final int STEREO = 0x80;

  /** The header's type for each value of the {@code chipType} flag. */
  private static final Integer[] TYPES = {AY8910, YM2149, YM2149, AY8914};

  private static final int SUNSOFT_5B_MODEL = 2;

  private final int type;

  AyAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.AY8910, 1));
    type = chip.type() == ChipType.AY8930 ? AY8930 : chip.context().choice("chipType", TYPES);
    port.setSettings(type | (LEGACY_OUTPUT | wiring()) << 8);
  }

  private int wiring() {
    if (type == YM2149 && chip.flags().getInt("chipType", 0) == SUNSOFT_5B_MODEL) {
      return SINGLE_OUTPUT | HALF_CLOCK;
    }
    boolean halved =
        (type == YM2149 || type == AY8930) && chip.flags().getBoolean("halfClock", false);
    return (halved ? HALF_CLOCK : 0) | (chip.flags().getBoolean("stereo", false) ? STEREO : 0);
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return type == AY8930
        ? new WatchedStream(SampleStream.NONE, sample -> chip.warnUnexported("samples"))
        : SampleStream.NONE;
  }
}
