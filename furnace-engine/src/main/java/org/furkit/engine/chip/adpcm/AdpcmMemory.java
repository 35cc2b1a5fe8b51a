package org.furkit.engine.chip.adpcm;

import java.util.EnumSet;
import java.util.Set;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.SampleDepth;
import org.furkit.core.model.Song;
import org.furkit.core.sample.SampleData;
import org.furkit.engine.bus.Bus;
import org.furkit.engine.chip.sample.SampleRom;
import org.furkit.engine.state.ChipContext;

/** The song's samples in an ADPCM memory: in whole pages, and none across a bank's end. */
public final class AdpcmMemory {
  private static final int BANK = 0x10_0000;

  private static final Set<ChipType> ADPCM_B_CHIPS =
      EnumSet.of(
          ChipType.YMU759,
          ChipType.Y8950,
          ChipType.Y8950_DRUMS,
          ChipType.YM2608,
          ChipType.YM2608_EXT,
          ChipType.YM2608_CSM,
          ChipType.YM2610_FULL,
          ChipType.YM2610_FULL_EXT,
          ChipType.YM2610_CSM,
          ChipType.YM2610B,
          ChipType.YM2610B_EXT,
          ChipType.YM2610B_CSM);

  /** The memories that the chips have. */
  public enum Kind {
    ADPCM_RAM("ADPCM RAM", 0x4_0000),
    ADPCM_A_ROM("ADPCM-A ROM", 0x100_0000),
    ADPCM_B_ROM("ADPCM-B ROM", 0x100_0000);

    private final String title;
    private final int capacity;

    Kind(String title, int capacity) {
      this.title = title;
      this.capacity = capacity;
    }
  }

  private final ChipContext context;
  private final SampleDepth depth;
  private final SampleRom rom;

  /** Lays the samples out and loads them into the chip. */
  public AdpcmMemory(ChipContext context, Bus bus, Kind kind) {
    this.context = context;
    boolean forAdpcmA = kind == Kind.ADPCM_A_ROM;
    boolean secondRom = kind == Kind.ADPCM_B_ROM;
    depth = forAdpcmA ? SampleDepth.ADPCM_A : SampleDepth.ADPCM_B;
    rom = new SampleRom(context, kind.title, kind.capacity);
    boolean converts = !secondRom || playsAdpcmB(context.song());
    for (int sample : rom.samplesIn(secondRom ? 1 : 0)) {
      if (!converts && context.samples().get(sample).depth() != depth) {
        continue;
      }
      SampleData data = SampleData.of(context.samples().get(sample), depth);
      byte[] pages = new byte[data.paddedSize()];
      data.copyTo(0, pages, 0, pages.length);
      rom.keepInBank(pages.length, BANK);
      rom.add(sample, pages, pages.length);
    }
    rom.loadInto(bus, secondRom ? 1 : 0);
  }

  /** The address of the first byte of a sample that is about to play. */
  public int start(int sample) {
    return rom.play(sample);
  }

  /** The address of a sample's last byte. */
  public int end(int sample) {
    return rom.addressOf(sample) + depth.sizeOf(context.samples().get(sample).frames()) - 1;
  }

  /** If no chip does, as on the Neo Geo CD, Furnace stores only what is ADPCM-B already. */
  private static boolean playsAdpcmB(Song song) {
    for (Chip chip : song.chips()) {
      if (ADPCM_B_CHIPS.contains(chip.type())) {
        return true;
      }
    }
    return false;
  }
}
