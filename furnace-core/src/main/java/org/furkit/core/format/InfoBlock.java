package org.furkit.core.format;

import java.util.List;
import java.util.Map;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Metadata.Credits;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Row;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;

/** The header of a module before format 240 (INFO). Each format added fields to its end. */
public final class InfoBlock {
  /** The block's tag. */
  public static final String TAG = "INFO";

  private static final int OPENING_SIZE = 14;
  private static final int TUNING_SINCE = 33;
  private static final int CHANNEL_NAMES_SINCE = 39;
  private static final int SECOND_FLAGS_SINCE = 70;
  private static final int SUBSONGS_SINCE = 95;
  private static final int MIXER_SINCE = 135;
  private static final int MANUAL_PATCHBAY_SINCE = 136;
  private static final int THIRD_FLAGS_SINCE = 138;
  private static final int FOLDERS_SINCE = 156;
  private static final int RESERVED_AFTER_SUBSONG_COUNT = 3;

  /** The first format that stores a master volume. */
  public static final int MASTER_VOLUME_SINCE = 59;

  /** The first format that stores a system name, an album and Japanese credits. */
  public static final int CREDITS_SINCE = 103;

  private InfoBlock() {}

  /** Reads the block. */
  public static void read(BlockReader at, ModuleDraft module) {
    BlockReader in = at.unsizedBlock(TAG);
    // The first subsong's fields come before the chips, which decide its number of channels.
    BlockReader opening = in.slice(OPENING_SIZE, in.name());
    int instruments = in.u16();
    int wavetables = in.u16();
    int samples = in.u16();
    long patterns = in.u32();
    ChipTable.readColumns(in, module);
    SubsongDraft first = new SubsongDraft(module.channelCount());
    module.subsongs.add(first);
    SubsongBlock.readOldTiming(opening, first);
    SubsongBlock.requireShape(opening);
    SubsongBlock.readShape(opening, first);
    module.metadata = module.metadata.withCredits(new Credits(in.text(), in.text(), "", ""));
    if (module.version >= TUNING_SINCE) {
      module.tuning = in.finiteOr(module.tuning, "the tuning");
    } else {
      in.skip(Float.BYTES);
    }
    InfoFlags.FIRST.read(in, module);
    module.readPointers(in, Element.INSTRUMENT, instruments);
    module.readPointers(in, Element.WAVETABLE, wavetables);
    module.readPointers(in, Element.SAMPLE, samples);
    module.readPointers(in, Element.PATTERN, patterns);
    SubsongBlock.readOrders(in, first);
    for (int columns : first.storedEffectColumns) {
      in.inRange(columns, 1, Row.MAX_EFFECTS, "a number of effect columns");
    }
    readEarlyAdditions(in, module, first);
    readLateAdditions(in, module, first);
  }

  private static void readEarlyAdditions(BlockReader in, ModuleDraft module, SubsongDraft first) {
    int version = module.version;
    if (version >= CHANNEL_NAMES_SINCE) {
      SubsongBlock.readViews(in, first, version);
      module.metadata = module.metadata.withComment(in.text());
    }
    if (version >= MASTER_VOLUME_SINCE) {
      module.masterVolume = in.finiteOr(module.masterVolume, "the master volume");
    }
    if (version >= SECOND_FLAGS_SINCE) {
      InfoFlags.SECOND.read(in, module);
    }
    if (version >= SUBSONGS_SINCE) {
      SubsongBlock.readVirtualTempo(in, first, module);
      SubsongBlock.readNames(in, first);
      int others = in.u8();
      in.skip(RESERVED_AFTER_SUBSONG_COUNT);
      module.readPointers(in, Element.SUBSONG, others);
    }
    if (version >= CREDITS_SINCE) {
      readCredits(in, module);
    }
  }

  private static void readCredits(BlockReader in, ModuleDraft module) {
    Credits early = module.metadata.credits();
    module.metadata =
        new Metadata(
            CreditFields.readRest(in, early.title(), early.author()),
            CreditFields.read(in),
            module.compatibility.get(InfoFlags.AUTOMATIC_SYSTEM) != 0,
            module.metadata.comment());
  }

  private static void readLateAdditions(BlockReader in, ModuleDraft module, SubsongDraft first) {
    int version = module.version;
    if (version >= MIXER_SINCE) {
      ChipTable.readMixer(in, module);
      List<Patchbay.Connection> connections =
          module.emptySlots.closeUp(PatchbayFields.readConnections(in));
      module.patchbay = new Patchbay(version < MANUAL_PATCHBAY_SINCE || in.bool(), connections);
    }
    if (version >= THIRD_FLAGS_SINCE) {
      InfoFlags.THIRD.read(in, module);
    }
    if (version >= SubsongBlock.GROOVES_SINCE) {
      SubsongBlock.readSpeeds(in, first, module);
      for (int left = in.u8(); left > 0; left--) {
        module.grooves.add(GrooveBlock.readFields(in, module));
      }
    }
    if (version >= FOLDERS_SINCE) {
      module.readPointers(in, Element.FOLDERS, Element.FOLDER_LISTS);
    }
  }

  static void write(BlockWriter out, Song song, int patternCount, PointerSlots pointers) {
    int version = song.formatVersion();
    Subsong first = song.subsongs().get(0);
    Metadata metadata = song.metadata();
    Map<String, Integer> flags = CompatibilityFields.numbers(song.compatibility(), version);
    flags.put(InfoFlags.AUTOMATIC_SYSTEM, metadata.automaticSystem() ? 1 : 0);
    int mark = out.beginBlock(TAG);
    SubsongBlock.writeOldTiming(out, first.timing());
    SubsongBlock.writeShape(out, first);
    out.u16(song.instruments().size());
    out.u16(song.wavetables().size());
    out.u16(song.samples().size());
    out.s32(patternCount);
    ChipTable.writeColumns(out, song.chips(), pointers);
    out.text(metadata.credits().title());
    out.text(metadata.credits().author());
    out.f32(song.tuning());
    InfoFlags.FIRST.write(out, flags);
    pointers.reserve(Element.INSTRUMENT, song.instruments().size());
    pointers.reserve(Element.WAVETABLE, song.wavetables().size());
    pointers.reserve(Element.SAMPLE, song.samples().size());
    pointers.reserve(Element.PATTERN, patternCount);
    SubsongBlock.writeOrders(out, first);

    SubsongBlock.writeViews(out, first, version);
    out.text(metadata.comment());
    out.f32(song.masterVolume());
    InfoFlags.SECOND.write(out, flags);
    SubsongBlock.writeVirtualTempo(out, first.timing());
    SubsongBlock.writeNames(out, first);
    out.u8(song.subsongs().size() - 1);
    out.reserve(RESERVED_AFTER_SUBSONG_COUNT);
    pointers.reserve(Element.SUBSONG, song.subsongs().size() - 1);
    CreditFields.writeRest(out, metadata.credits());
    CreditFields.write(out, metadata.japanese());

    for (Chip chip : song.chips()) {
      ChipTable.writeMix(out, chip);
    }
    PatchbayFields.write(out, song);
    InfoFlags.THIRD.write(out, flags);
    GrooveBlock.writeFields(out, first.timing().speeds(), version);
    out.u8(song.grooves().size());
    for (Groove groove : song.grooves()) {
      GrooveBlock.writeFields(out, groove, version);
    }
    pointers.reserve(Element.FOLDERS, Element.FOLDER_LISTS);
    out.endBlock(mark);
  }
}
