package org.furkit.cli.command;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** The commands of a VGM file's first pass, for tests of what a converter would see. */
record VgmCommands(ByteBuffer file, List<VgmCommands.Entry> entries) {
  /** A command, with the time in samples at which it comes and its offset in the file. */
  record Entry(int time, int offset, ByteBuffer bytes) {
    int opcode() {
      return at(0);
    }

    int at(int index) {
      return bytes.get(index) & 0xFF;
    }

    boolean isWait() {
      return (opcode() >= 0x61 && opcode() <= 0x63) || (opcode() & 0xF0) == 0x70;
    }

    int samples() {
      return switch (opcode()) {
        case 0x61 -> bytes.getChar(1);
        case 0x62 -> 735;
        case 0x63 -> 882;
        default -> isWait() ? opcode() - 0x6F : (opcode() & 0xF0) == 0x80 ? opcode() - 0x80 : 0;
      };
    }
  }

  static VgmCommands of(byte[] vgm) {
    ByteBuffer file = ByteBuffer.wrap(vgm).order(ByteOrder.LITTLE_ENDIAN);
    List<Entry> entries = new ArrayList<>();
    int time = 0;
    for (int at = 0x34 + file.getInt(0x34); vgm[at] != 0x66; ) {
      int size =
          sizeOf(vgm[at] & 0xFF) + (vgm[at] == 0x67 ? file.getInt(at + 3) & Integer.MAX_VALUE : 0);
      Entry entry = new Entry(time, at, file.slice(at, size).order(ByteOrder.LITTLE_ENDIAN));
      entries.add(entry);
      time += entry.samples();
      at += size;
    }
    return new VgmCommands(file, entries);
  }

  private static int sizeOf(int opcode) {
    return switch (opcode) {
      case 0x62, 0x63 -> 1;
      case 0x30, 0x3F, 0x4F, 0x50, 0x94 -> 2;
      case 0x90, 0x91, 0x95, 0xE0 -> 5;
      case 0x92 -> 6;
      case 0x67 -> 7;
      case 0x93 -> 11;
      default -> opcode >= 0xC0 ? 4 : opcode >= 0x70 && opcode < 0x90 ? 1 : 3;
    };
  }

  List<Entry> with(int opcode) {
    return entries.stream().filter(entry -> entry.opcode() == opcode).toList();
  }

  List<Entry> waits() {
    return entries.stream().filter(Entry::isWait).toList();
  }

  /** The commands to which the file's end jumps. */
  List<Entry> loop() {
    return entries.stream().filter(entry -> entry.offset() >= 0x1C + file.getInt(0x1C)).toList();
  }
}
