package org.furkit.vgm.export.chip;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furkit.core.common.Numbers;
import org.furkit.core.model.Bytes;
import org.furkit.engine.MemoryImage;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/** The QSound. Furnace's block of its ROM can end before the ADPCM samples do. */
final class FurnaceQsoundAdapter extends ChipAdapter {
  private static final int BANK = 1 << 16;

  /** A PCM bank is filled from its middle, with a gap after each sample. */
  private static final int PCM_SIGN = BANK / 2;

  private static final int GAP = 16;
  private static final int SPARE = 512;
  private static final int FIRST_ADPCM_REGISTER = 0xCA;
  private static final int ADPCM_REGISTERS = 12;
  private static final int PER_ADPCM_CHANNEL = 4;
  private static final int START = 0;
  private static final int BANK_SELECT = 2;
  private static final int ROM_BANK = 0x8000;

  private final List<MemoryImage.Placement> missing = new ArrayList<>();
  private byte[] rom = {};
  private int pcmUsed;

  /** The bank register's value while an ADPCM sample is being started, and otherwise 0. */
  private int startingBank;

  FurnaceQsoundAdapter(SongChip chip) {
    super(chip, chip.add(VgmChip.QSOUND, 1));
  }

  /** The PCM comes first, and makes one block with the ADPCM. */
  @Override
  public void load(MemoryImage image) {
    if (image.memory() == 0) {
      rom = image.data().toArray();
      for (MemoryImage.Placement sample : image.samples()) {
        pcmUsed = (sample.address() ^ PCM_SIGN) + sample.length() + GAP;
      }
      return;
    }
    // Furnace adds up the two parts without the room between them, which can cut off the last bank.
    int used = pcmUsed + image.data().size() + SPARE;
    rom = Arrays.copyOf(rom, Math.min(Numbers.roundUp(used, BANK), image.capacity()));
    for (int i = 0; i < image.data().size() && image.address() + i < rom.length; i++) {
      rom[image.address() + i] = image.data().get(i);
    }
    for (MemoryImage.Placement sample : image.samples()) {
      if (sample.address() + sample.length() > rom.length) {
        missing.add(sample);
      }
    }
    port.loadRom(SampleMemory.QSOUND, image.capacity(), Bytes.of(rom));
  }

  @Override
  public void write(int time, int register, int value) {
    super.write(time, register, value);
    int adpcm = register - FIRST_ADPCM_REGISTER;
    if (adpcm < 0 || adpcm >= ADPCM_REGISTERS) {
      return;
    }
    if (adpcm % PER_ADPCM_CHANNEL == BANK_SELECT) {
      startingBank = value;
    } else if (adpcm % PER_ADPCM_CHANNEL == START && startingBank >= ROM_BANK) {
      warnIfMissing((startingBank - ROM_BANK) * BANK + value);
      startingBank = 0;
    }
  }

  private void warnIfMissing(int address) {
    for (MemoryImage.Placement sample : missing) {
      if (address >= sample.address() && address < sample.address() + sample.length()) {
        chip.context()
            .warnOfSample(
                sample.sample(),
                "is missing from the ADPCM part of the ROM, as in Furnace's own export");
      }
    }
  }
}
