package org.furkit.vgm.export.chip;

import java.util.List;
import java.util.function.IntSupplier;
import org.furkit.core.chip.PsgChips;
import org.furkit.core.model.ChipType;
import org.furkit.engine.bus.DacPort;
import org.furkit.engine.bus.SampleStream;
import org.furkit.vgm.file.BankType;
import org.furkit.vgm.file.ChipPort;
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

  private static final int HALVED = HALF_CLOCK << Byte.SIZE;

  AyAdapter(SongChip chip) {
    this(chip, firstSettings(chip));
  }

  private AyAdapter(SongChip chip, int headerSettings) {
    super(chip, chip.add(VgmChip.AY8910, clockUnder(headerSettings, chip), 1));
    port.setSettings((settingsOf(chip) & ~HALVED) | (headerSettings & HALVED));
  }

  /** The header's type and flags for a chip by itself. */
  static int settingsOf(SongChip chip) {
    int type =
        chip.type() == ChipType.AY8930 ? AY8930 : chip.context().choice(PsgChips.AY_MODEL, TYPES);
    return type | (LEGACY_OUTPUT | wiring(chip, type)) << Byte.SIZE;
  }

  private static int wiring(SongChip chip, int type) {
    if (type == YM2149 && PsgChips.AY_MODEL.get(chip.flags()) == SUNSOFT_5B_MODEL) {
      return SINGLE_OUTPUT | HALF_CLOCK;
    }
    boolean halved = (type == YM2149 || type == AY8930) && PsgChips.HALF_CLOCK.get(chip.flags());
    return (halved ? HALF_CLOCK : 0) | (PsgChips.STEREO.get(chip.flags()) ? STEREO : 0);
  }

  /** The settings in the header, which are the first chip's. */
  private static int firstSettings(SongChip chip) {
    List<ChipPort> chips = chip.others(VgmChip.AY8910);
    return chips.isEmpty() ? settingsOf(chip) : chips.get(0).settings();
  }

  /** A second chip gets the first one's divider, so its clock makes up for any difference. */
  private static int clockUnder(int settings, SongChip chip) {
    int doubled = (settings & HALVED) == 0 ? chip.clock() : 2 * chip.clock();
    return (settingsOf(chip) & HALVED) == 0 ? doubled : doubled / 2;
  }

  @Override
  public SampleStream openStream(DacPort dac, IntSupplier time) {
    return chip.type() == ChipType.AY8930
        ? addStream(dac.register(), dac, BankType.PSG_LEVELS, 0, time)
        : SampleStream.NONE;
  }
}
