package org.furkit.core.format;

import java.util.List;
import org.furkit.core.model.Chip;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.Metadata;
import org.furkit.core.model.Patchbay;
import org.furkit.core.model.Song;

/** The header of a module from format 240 (INF2). It ends with a list of pointers by kind. */
public final class Inf2Block {
  private static final String TAG = "INF2";
  private static final int END = 0;

  private Inf2Block() {}

  /** Reads the block. */
  public static void read(BlockReader at, ModuleDraft module) {
    BlockReader in = at.unsizedBlock(TAG);
    Metadata.Credits credits = CreditFields.read(in);
    Metadata.Credits japanese = CreditFields.read(in);
    module.tuning = in.finiteOr(module.tuning, "the tuning");
    module.metadata = new Metadata(credits, japanese, in.bool(), "");
    module.masterVolume = in.finiteOr(module.masterVolume, "the master volume");
    int channelCount = in.u16();
    for (int left = in.inRange(in.u16(), 1, Song.MAX_CHIPS, "the number of chips");
        left > 0;
        left--) {
      ChipType type = ChipTable.type(in, in.u16());
      int channels = in.inRange(in.u16(), 1, Song.MAX_CHANNELS, "a chip's number of channels");
      module.chips.add(ChipTable.readMix(in, type, channels));
    }
    module.requireChannels(in);
    if (channelCount != module.channelCount()) {
      throw in.error(
          "it claims " + channelCount + " channels but its chips have " + module.channelCount());
    }
    List<Patchbay.Connection> connections = PatchbayFields.readConnections(in);
    module.patchbay = new Patchbay(in.bool(), connections);
    readElements(in, module);
    if (module.pointers(Element.SUBSONG).isEmpty()) {
      throw in.error("it lists no subsong; the file is damaged");
    }
  }

  private static void readElements(BlockReader in, ModuleDraft module) {
    Element[] elements = Element.values();
    for (int number = in.u8(); number != END; number = in.u8()) {
      long count = in.u32();
      if (number <= elements.length) {
        module.readPointers(in, elements[number - 1], count);
      } else {
        in.skip(count * Element.POINTER_SIZE);
        module.log.warn(in.name() + ": dropped the blocks of unknown kind " + number);
      }
    }
  }

  static void write(
      BlockWriter out, Song song, int patternCount, boolean hasFlags, PointerSlots pointers) {
    Metadata metadata = song.metadata();
    int mark = out.beginBlock(TAG);
    CreditFields.write(out, metadata.credits());
    CreditFields.write(out, metadata.japanese());
    out.f32(song.tuning());
    out.bool(metadata.automaticSystem());
    out.f32(song.masterVolume());
    out.u16(song.channelCount());
    out.u16(song.chips().size());
    for (Chip chip : song.chips()) {
      out.u16(chip.type().id());
      out.u16(chip.channelCount());
      ChipTable.writeMix(out, chip);
    }
    PatchbayFields.write(out, song);
    for (Element element : Element.values()) {
      int count =
          switch (element) {
            case SUBSONG -> song.subsongs().size();
            case CHIP_FLAGS -> song.chips().size();
            case FOLDERS -> Element.FOLDER_LISTS;
            case INSTRUMENT -> song.instruments().size();
            case WAVETABLE -> song.wavetables().size();
            case SAMPLE -> song.samples().size();
            case PATTERN -> patternCount;
            case COMPATIBILITY -> hasFlags ? 1 : 0;
            case COMMENT -> metadata.comment().isEmpty() ? 0 : 1;
            case GROOVE -> song.grooves().size();
          };
      if (count > 0) {
        out.u8(element.number());
        out.s32(count);
        pointers.reserve(element, count);
      }
    }
    out.u8(END);
    out.endBlock(mark);
  }
}
