package org.furkit.core.legacy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.furkit.core.Furnace;
import org.furkit.core.ReadResult;
import org.furkit.core.format.BlockWriter;
import org.furkit.core.format.InstrumentBlock;
import org.furkit.core.model.ChipType;
import org.furkit.core.model.FormatVersion;
import org.furkit.core.model.Instrument;
import org.furkit.core.model.InstrumentType;

/** Writes a module of a format before 232, field by field as the format documents give them. */
final class OldModule {
  static final int MEGA_DRIVE = 0x02;
  static final int MEGA_DRIVE_EXTENDED = 0x42;
  static final int ARCADE = 0x08;
  static final int ROWS = 4;

  private static final Map<Integer, Integer> COMPOUND_CHANNELS =
      Map.of(MEGA_DRIVE, 10, MEGA_DRIVE_EXTENDED, 13, ARCADE, 13);

  /** Stored for every chip before format 119. */
  int packedFlags;

  /** The first chip's FLAG block from format 119. */
  String namedFlags = "";

  /** The 20, 28 and 8 bytes of compatibility flags. */
  byte[] rules = new byte[56];

  int volume = 64;
  int panning;
  int shown = 1;
  int collapse;
  List<InstrumentType> instruments = List.of();

  /** The first channel's pattern: step, octave, instrument, volume, effect and value for a row. */
  int[][] rows = {};

  private final int version;
  private final int[] ids;
  private final BlockWriter out = new BlockWriter();
  private int channels;
  private int chips;

  OldModule(int version, int... ids) {
    this.version = version;
    this.ids = ids;
    for (int id : ids) {
      Optional<ChipType> type = ChipType.forId(id);
      channels += type.map(ChipType::channelCount).orElse(COMPOUND_CHANNELS.getOrDefault(id, 0));
      chips += COMPOUND_CHANNELS.containsKey(id) ? 2 : 1;
    }
  }

  OldModule(int version, ChipType... types) {
    this(version, Stream.of(types).mapToInt(ChipType::id).toArray());
  }

  ReadResult read() {
    return Furnace.read(toBytes());
  }

  byte[] toBytes() {
    out.tag("-Furnace module-");
    out.u16(version);
    out.u16(0);
    out.s32(32);
    out.reserve(8);
    out.beginBlock("INFO");
    writeOpening();
    out.u16(instruments.size());
    out.s32(0);
    out.s32(1);
    int flagPointer = writeChips();
    out.text("Old");
    out.text("Author");
    out.f32(432);
    out.bytes(Arrays.copyOfRange(rules, 0, 20));
    int pointers = out.reserve(4 * instruments.size() + 4);
    writeChannels(version >= 39);
    int subsongPointer = writeAdditions();
    writeLateAdditions();
    if (version >= 119) {
      out.pointHere(flagPointer);
      out.beginBlock("FLAG");
      out.text(namedFlags);
    }
    if (version >= 95) {
      out.pointHere(subsongPointer);
      writeSecondSubsong();
    }
    for (InstrumentType type : instruments) {
      out.pointHere(pointers);
      pointers += 4;
      InstrumentBlock.write(out, Instrument.builder(type).build(), FormatVersion.RELEASE);
    }
    out.pointHere(pointers);
    writePattern();
    return out.toByteArray();
  }

  private void writeOpening() {
    out.bytes(new byte[] {1, 3, 5, 2});
    out.f32(50);
    out.u16(ROWS);
    out.u16(1);
    out.bytes(new byte[] {2, 8});
  }

  private int writeChips() {
    for (int i = 0; i < 32; i++) {
      out.u8(i < ids.length ? ids[i] : 0);
    }
    repeat(32, volume);
    repeat(32, panning);
    int flagPointer = out.position();
    for (int i = 0; i < 32; i++) {
      out.s32(version < 119 ? packedFlags : 0);
    }
    return flagPointer;
  }

  private void writeChannels(boolean named) {
    repeat(channels, 0);
    repeat(channels, 1);
    if (named) {
      repeat(channels, shown);
      repeat(channels, collapse);
      repeat(2 * channels, 0);
    }
  }

  private int writeAdditions() {
    if (version >= 39) {
      out.text("Comment");
    }
    if (version >= 59) {
      out.f32(0.75f);
    }
    if (version >= 70) {
      out.bytes(Arrays.copyOfRange(rules, 20, 48));
    }
    if (version < 95) {
      return 0;
    }
    writeTempoAndName("First");
    out.s32(1);
    int subsongPointer = out.reserve(4);
    if (version >= 103) {
      List.of("System", "Album", "曲", "作者", "機種", "作品").forEach(out::text);
    }
    return subsongPointer;
  }

  private void writeTempoAndName(String name) {
    out.u16(100);
    out.u16(120);
    out.text(name);
    out.text("");
  }

  private void writeLateAdditions() {
    if (version >= 135) {
      for (int i = 0; i < chips; i++) {
        List.of(volume / 64f, panning / 127f, 0.25f).forEach(out::f32);
      }
      out.s32(1);
      out.s32(0x00010002);
    }
    if (version >= 136) {
      out.bool(false);
    }
    if (version >= 138) {
      out.bytes(Arrays.copyOfRange(rules, 48, 56));
    }
    if (version >= 139) {
      writeSpeeds();
      out.u8(1);
      writeSpeeds();
    }
    if (version >= 156) {
      int folders = out.reserve(12);
      List.of(0, 4, 8).forEach(offset -> out.pointHere(folders + offset));
      out.beginBlock("ADIR");
      out.s32(0);
    }
  }

  private void writeSpeeds() {
    out.bytes(new byte[] {3, 7, 8, 9});
    repeat(13, 6);
  }

  private void writeSecondSubsong() {
    out.beginBlock("SONG");
    writeOpening();
    writeTempoAndName("Second");
    writeChannels(true);
    if (version >= 139) {
      writeSpeeds();
    }
  }

  private void writePattern() {
    out.beginBlock("PATR");
    out.reserve(8);
    for (int row = 0; row < ROWS; row++) {
      for (int value : row < rows.length ? rows[row] : new int[] {0, 0, -1, -1, -1, -1}) {
        out.s16(value);
      }
    }
    if (version >= 51) {
      out.text("Verse");
    }
  }

  private void repeat(int count, int value) {
    for (int i = 0; i < count; i++) {
      out.u8(value & 0xFF);
    }
  }
}
