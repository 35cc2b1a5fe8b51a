package org.furkit.core.reader;

import java.util.ArrayList;
import java.util.List;
import org.furkit.core.common.Words;
import org.furkit.core.format.BlockReader;
import org.furkit.core.format.Element;
import org.furkit.core.format.FileKind;
import org.furkit.core.format.FolderBlock;
import org.furkit.core.format.GrooveBlock;
import org.furkit.core.format.Inf2Block;
import org.furkit.core.format.InfoBlock;
import org.furkit.core.format.ModuleDraft;
import org.furkit.core.format.PatternBlock;
import org.furkit.core.format.ReadLog;
import org.furkit.core.format.SubsongBlock;
import org.furkit.core.format.TextBlock;
import org.furkit.core.legacy.OldChipFlags;
import org.furkit.core.legacy.OldPatternBlock;
import org.furkit.core.legacy.Upgrades;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Folder;
import org.furkit.core.model.Folders;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.Ints;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Wavetable;

/** Reads a module of any format: follows its header's pointers, then applies the upgrade steps. */
public final class ModuleReader {
  private static final int FLAG_BLOCKS_SINCE = 119;

  private final BlockReader file;
  private final BlockReader header;
  private final ModuleDraft module;
  private final List<Instrument> instruments = new ArrayList<>();
  private final List<Wavetable> wavetables = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();

  private ModuleReader(byte[] bytes, int cellLimit, ReadLog log) {
    file = BlockReader.of(bytes, "header", log);
    file.skip(FileKind.MODULE.signature().length() + 4L);
    header = file.at(file.u32(), "song information");
    int version = FileKind.MODULE.version(bytes);
    if (version >= FormatVersion.INF2 && header.startsWith(InfoBlock.TAG)) {
      // No build of Furnace writes this. To the release, every newer format is its own.
      file.warn("it claims format " + version + " but is laid out as 232, and was read as that");
      version = FormatVersion.RELEASE;
    }
    module = new ModuleDraft(version, cellLimit, log);
  }

  /**
   * Reads an uncompressed module, and records its conversions and warnings in {@code log}.
   *
   * @param cellLimit the most filled rows and effects that its patterns may hold
   */
  public static Song read(byte[] bytes, int cellLimit, ReadLog log) {
    ModuleReader reader = new ModuleReader(bytes, cellLimit, log);
    reader.readHeader();
    reader.readSettings();
    reader.readChipFlags();
    reader.readAssets();
    reader.readMusic();
    return reader.finish();
  }

  private void readHeader() {
    if (module.version >= FormatVersion.INF2) {
      Inf2Block.read(header, module);
    } else {
      InfoBlock.read(header, module);
    }
  }

  /** Reads the blocks that took over from fields of the old header. */
  private void readSettings() {
    for (int pointer : nonNull(Element.COMPATIBILITY)) {
      module.compatibility.setAll(
          TextBlock.CFLG.readFlags(at(pointer, "compatibility flags"), module.log));
    }
    for (int pointer : nonNull(Element.COMMENT)) {
      module.metadata(module.metadata().withComment(TextBlock.CMNT.read(at(pointer, "comment"))));
    }
    for (int pointer : nonNull(Element.GROOVE)) {
      module.grooves.add(GrooveBlock.read(at(pointer, "groove " + module.grooves.size()), module));
    }
  }

  private List<Integer> nonNull(Element element) {
    List<Integer> pointers = new ArrayList<>();
    for (int pointer : module.pointers(element).toArray()) {
      if (pointer != 0) {
        pointers.add(pointer);
      }
    }
    return pointers;
  }

  private void readChipFlags() {
    Ints stored = module.pointers(Element.CHIP_FLAGS);
    for (int i = 0; i < module.chips.size() && module.emptySlots.slotOf(i) < stored.size(); i++) {
      int word = stored.get(module.emptySlots.slotOf(i));
      Chip chip = module.chips.get(i);
      if (module.version < FLAG_BLOCKS_SINCE) {
        module.chips.set(i, chip.withFlags(OldChipFlags.unpack(chip.type(), word)));
        module.log.step("old-chip-flags", "converted packed chip flags to named ones");
      } else if (word != 0) {
        BlockReader block = at(word, "flags of chip " + (i + 1));
        module.chips.set(i, chip.withFlags(TextBlock.FLAG.readFlags(block, module.log)));
      }
    }
  }

  private void readAssets() {
    AssetReader assets = new AssetReader(module.version, module.log);
    for (int pointer : module.pointers(Element.INSTRUMENT).toArray()) {
      instruments.add(
          assets.instrument(at(pointer, "instrument " + Words.hex(instruments.size()))));
    }
    for (int pointer : module.pointers(Element.WAVETABLE).toArray()) {
      wavetables.add(assets.wavetable(at(pointer, "wavetable " + wavetables.size())));
    }
    for (int pointer : module.pointers(Element.SAMPLE).toArray()) {
      Sample sample = assets.sample(at(pointer, "sample " + samples.size()));
      samples.add(module.emptySlots.closeUp(sample));
    }
  }

  private void readMusic() {
    for (int pointer : module.pointers(Element.SUBSONG).toArray()) {
      SubsongBlock.read(at(pointer, "subsong " + module.subsongs.size()), module);
    }
    for (int pointer : module.pointers(Element.PATTERN).toArray()) {
      BlockReader block = at(pointer, "a pattern");
      if (block.startsWith(OldPatternBlock.TAG)) {
        OldPatternBlock.read(block, module);
      } else {
        PatternBlock.read(block, module);
      }
    }
  }

  private List<Folder> readFolders(int list, String kind, int assetCount) {
    Ints pointers = module.pointers(Element.FOLDERS);
    return list < pointers.size()
        ? FolderBlock.read(at(pointers.get(list), kind + " folders"), assetCount)
        : List.of();
  }

  private Song finish() {
    Folders folders =
        new Folders(
            readFolders(0, "instrument", instruments.size()),
            readFolders(1, "wavetable", wavetables.size()),
            readFolders(2, "sample", samples.size()));
    Upgrades.applyTo(module, instruments);
    return module.toBuilder()
        .instruments(instruments)
        .wavetables(wavetables)
        .samples(samples)
        .folders(folders)
        .build();
  }

  private BlockReader at(int pointer, String what) {
    return file.at(Integer.toUnsignedLong(pointer), what);
  }
}
