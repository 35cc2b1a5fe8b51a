package org.furkit.core.format;

import java.util.List;
import java.util.Map;
import org.furkit.core.FurnaceException;
import org.furkit.core.common.Words;
import org.furkit.core.model.Channel;
import org.furkit.core.model.Chip;
import org.furkit.core.model.Flags;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Groove;
import org.furkit.core.model.Pattern;
import org.furkit.core.model.Sample;
import org.furkit.core.model.Song;
import org.furkit.core.model.Subsong;
import org.furkit.core.model.Wavetable;

/** Writes a module: its header, and then each block that the header points to. */
public final class ModuleWriter {
  private static final int HEADER_OFFSET = 32;

  private final Song song;
  private final int version;
  private final BlockWriter out;
  private final PointerSlots pointers;

  private ModuleWriter(Song song) {
    this.song = song;
    version = song.formatVersion();
    long size = 1 << 16;
    for (Sample sample : song.samples()) {
      size += sample.data().size();
    }
    out = new BlockWriter((int) Math.min(size, 1 << 30));
    pointers = new PointerSlots(out);
  }

  /** Returns the uncompressed bytes of a song, in its own format. */
  public static byte[] write(Song song) {
    ModuleWriter writer = new ModuleWriter(song);
    writer.writeHeader();
    writer.writeSubsongs();
    writer.writeChipFlags();
    writer.writeFolders();
    writer.writeAssets();
    writer.writePatterns();
    return writer.out.toByteArray();
  }

  private void writeHeader() {
    out.tag(FileKind.MODULE.signature());
    out.u16(version);
    out.reserve(2);
    out.s32(HEADER_OFFSET);
    out.reserve(HEADER_OFFSET - out.position());
    if (version < FormatVersion.INF2) {
      InfoBlock.write(out, song, patternCount(), pointers);
      return;
    }
    Flags rules = CompatibilityFields.toFlags(song.compatibility(), version);
    Inf2Block.write(out, song, patternCount(), !rules.isEmpty(), pointers);
    if (!rules.isEmpty()) {
      pointers.pointHere(Element.COMPATIBILITY);
      TextBlock.CFLG.writeFlags(out, rules);
    }
    if (!song.metadata().comment().isEmpty()) {
      pointers.pointHere(Element.COMMENT);
      TextBlock.CMNT.write(out, song.metadata().comment());
    }
    for (Groove groove : song.grooves()) {
      pointers.pointHere(Element.GROOVE);
      GrooveBlock.write(out, groove, version);
    }
  }

  private int patternCount() {
    int count = 0;
    for (Subsong subsong : song.subsongs()) {
      for (Channel channel : subsong.channels()) {
        count += channel.patterns().size();
      }
    }
    return count;
  }

  private void writeSubsongs() {
    // INFO holds the first subsong itself.
    for (int i = version < FormatVersion.INF2 ? 1 : 0; i < song.subsongs().size(); i++) {
      pointers.pointHere(Element.SUBSONG);
      SubsongBlock.write(out, song.subsongs().get(i), version);
    }
  }

  private void writeChipFlags() {
    for (Chip chip : song.chips()) {
      if (chip.flags().isEmpty()) {
        pointers.leaveNull(Element.CHIP_FLAGS);
      } else {
        pointers.pointHere(Element.CHIP_FLAGS);
        TextBlock.FLAG.writeFlags(out, chip.flags());
      }
    }
  }

  private void writeFolders() {
    pointers.pointHere(Element.FOLDERS);
    FolderBlock.write(out, song.folders().instruments(), song.instruments().size());
    pointers.pointHere(Element.FOLDERS);
    FolderBlock.write(out, song.folders().wavetables(), song.wavetables().size());
    pointers.pointHere(Element.FOLDERS);
    FolderBlock.write(out, song.folders().samples(), song.samples().size());
  }

  private void writeAssets() {
    for (int i = 0; i < song.instruments().size(); i++) {
      pointers.pointHere(Element.INSTRUMENT);
      try {
        InstrumentBlock.write(out, song.instruments().get(i), version);
      } catch (FurnaceException e) {
        throw e.within("instrument " + Words.hex(i));
      }
    }
    for (Wavetable wavetable : song.wavetables()) {
      pointers.pointHere(Element.WAVETABLE);
      WavetableBlock.write(out, wavetable);
    }
    for (int i = 0; i < song.samples().size(); i++) {
      pointers.pointHere(Element.SAMPLE);
      try {
        SampleBlock.write(out, song.samples().get(i), version);
      } catch (FurnaceException e) {
        throw e.within("sample " + i);
      }
    }
  }

  private void writePatterns() {
    for (int subsong = 0; subsong < song.subsongs().size(); subsong++) {
      List<Channel> channels = song.subsongs().get(subsong).channels();
      for (int channel = 0; channel < channels.size(); channel++) {
        for (Map.Entry<Integer, Pattern> entry : channels.get(channel).patterns().entrySet()) {
          pointers.pointHere(Element.PATTERN);
          PatternBlock.write(out, subsong, channel, entry.getKey(), entry.getValue());
        }
      }
    }
  }
}
