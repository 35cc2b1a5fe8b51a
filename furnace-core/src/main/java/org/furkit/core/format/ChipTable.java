package org.furkit.core.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Flags;
import org.furkit.core.model.Song;

/**
 * The chips in a header. INFO has four columns of 32 entries: number, coarse volume, coarse panning
 * and flags. INF2 has one entry for each chip.
 */
final class ChipTable {
  private static final float VOLUME_UNIT = 64;
  private static final float PANNING_UNIT = 127;

  private static final int MIX_SIZE = 3 * Float.BYTES;

  private ChipTable() {}

  /** Reads INFO's columns. */
  static void readColumns(BlockReader in, ModuleDraft module) {
    byte[] ids = in.bytes(Song.MAX_CHIPS);
    byte[] volumes = in.bytes(Song.MAX_CHIPS);
    byte[] pannings = in.bytes(Song.MAX_CHIPS);
    int count = ids.length;
    while (count > 0 && ids[count - 1] == 0) {
      count--;
    }
    for (int i = 0; i < count; i++) {
      int id = ids[i] & 0xFF;
      float volume = volumes[i] / VOLUME_UNIT;
      float panning = pannings[i] / PANNING_UNIT;
      CompoundSystem compound = CompoundSystem.forId(id);
      if (id == 0) {
        module.emptySlots.addAfter(module.chips.size());
      } else if (compound == null) {
        module.chips.add(chip(type(in, id), volume, panning));
      } else {
        module.chips.add(chip(compound.first, volume, panning));
        module.chips.add(chip(compound.second, volume * compound.secondVolume, panning));
        module.log.step("compound-systems", "split compound systems into their chips");
      }
    }
    module.requireChannels(in);
    module.readPointers(in, Element.CHIP_FLAGS, Song.MAX_CHIPS);
  }

  static void writeColumns(BlockWriter out, List<Chip> chips, PointerSlots pointers) {
    byte[] columns = new byte[3 * Song.MAX_CHIPS];
    for (int i = 0; i < chips.size(); i++) {
      Chip chip = chips.get(i);
      columns[i] = (byte) chip.type().id();
      columns[Song.MAX_CHIPS + i] = (byte) (chip.volume() * VOLUME_UNIT);
      columns[2 * Song.MAX_CHIPS + i] = (byte) (chip.panning() * PANNING_UNIT);
    }
    out.bytes(columns);
    pointers.reserve(Element.CHIP_FLAGS, Song.MAX_CHIPS);
  }

  private static Chip chip(ChipType type, float volume, float panning) {
    return new Chip(type, type.channelCount(), volume, panning, 0, Flags.EMPTY);
  }

  /** Reads the exact volume and panning that INFO has for each slot. */
  static void readMixer(BlockReader in, ModuleDraft module) {
    int slot = 0;
    for (int i = 0; i < module.chips.size(); i++, slot++) {
      for (; slot < module.emptySlots.slotOf(i); slot++) {
        in.skip(MIX_SIZE);
      }
      Chip chip = module.chips.get(i);
      module.chips.set(i, readMix(in, chip.type(), chip.channelCount()));
    }
  }

  /** Reads the exact volume and panning of a chip. */
  static Chip readMix(BlockReader in, ChipType type, int channelCount) {
    return new Chip(
        type,
        channelCount,
        in.finiteOr(1, "a chip's volume"),
        in.finiteOr(0, "a chip's panning"),
        in.finiteOr(0, "a chip's front and rear balance"),
        Flags.EMPTY);
  }

  static void writeMix(BlockWriter out, Chip chip) {
    out.f32(chip.volume());
    out.f32(chip.panning());
    out.f32(chip.frontRear());
  }

  static ChipType type(BlockReader in, int id) {
    Optional<ChipType> type = ChipType.forId(id);
    if (type.isEmpty()) {
      throw in.error(
          "chip 0x"
              + Integer.toHexString(id).toUpperCase(Locale.ROOT)
              + " is unknown; the file is from a fork or an experimental build of Furnace, so open"
              + " it there");
    }
    return type.get();
  }
}
