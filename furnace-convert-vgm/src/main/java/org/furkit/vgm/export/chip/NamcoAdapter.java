package org.furkit.vgm.export.chip;

import org.furkit.core.chip.ArcadePcmChips;
import org.furkit.engine.MemoryImage;
import org.furkit.vgm.file.SampleMemory;
import org.furkit.vgm.file.VgmChip;

/** The C140 and C219, which VGM counts as models of one chip, clocked at half their frame rate. */
final class NamcoAdapter extends ChipAdapter {
  private static final int C140_CYCLES_PER_FRAME = 192;
  private static final int C219_CYCLES_PER_FRAME = 1136;
  private static final int SYSTEM_2 = 0;
  private static final int SYSTEM_21 = 1;
  private static final int C219 = 2;

  private NamcoAdapter(SongChip chip, int cyclesPerFrame, int model) {
    super(chip, chip.add(VgmChip.C140, chip.clock() / cyclesPerFrame / 2, 1), SampleMemory.C140);
    port.setSettings(model);
  }

  static ChipAdapter c140(SongChip chip) {
    int board = ArcadePcmChips.C140_BANKING.get(chip.flags());
    return new NamcoAdapter(chip, C140_CYCLES_PER_FRAME, board == SYSTEM_21 ? SYSTEM_21 : SYSTEM_2)
        .loadingEmptyMemory();
  }

  static ChipAdapter c219(SongChip chip) {
    return new NamcoAdapter(chip, C219_CYCLES_PER_FRAME, C219);
  }

  /** The C140's block holds a byte of each word, but states the size of the whole words. */
  @Override
  public void load(MemoryImage image) {
    int capacity = port.settings() == C219 ? image.capacity() : 2 * image.capacity();
    super.load(new MemoryImage(0, capacity, 0, image.data(), image.samples()));
  }
}
